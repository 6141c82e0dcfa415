package io.github.jmeblur.internal.gaussian;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.texture.Image;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.gpu.BufferPool.Role;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.settings.BlurSettings;
import org.jspecify.annotations.Nullable;

/** Turns each {@link StreakStep} into a pass of Blur.j3md, which is good until the next is asked for. */
final class StreakPasses {
    /** An upsample is the largest pass, and the only one whose loop has a fixed length. */
    private static final int UPSAMPLE_SAMPLES = 3;

    private final GpuContext gpu;
    private final BlurPasses blurs;
    private final Pass pass;

    StreakPasses(GpuContext gpu, BlurPasses blurs) {
        this.gpu = gpu;
        this.blurs = blurs;
        pass = new Pass(gpu, "Blur").technique("Streak").setInt("Samples", UPSAMPLE_SAMPLES);
    }

    /**
     * Draws a step in the corner of a scratch buffer.
     *
     * @param sourceGrid what the source holds, if sigma's passes drew it
     */
    Image draw(StreakStep step, Image source, @Nullable Grid sourceGrid) {
        RenderTarget target =
                gpu.pool().atLeast(Role.SCRATCH, 0, step.targetWidth(), step.targetHeight(), gpu.format(), source);
        // One more row and column where there is room, for bilinear samples on the border to read.
        int width = Math.min(step.targetWidth() + 1, target.image().getWidth());
        int height = Math.min(step.targetHeight() + 1, target.image().getHeight());
        read(step, source, sourceGrid);
        return setUp(step, source, width, height)
                .setLook(null)
                .viewport(0, 0, width, height)
                .draw(target)
                .image();
    }

    /** A pass that fills its target's viewport. */
    Pass lastStep(StreakStep step, Image source, @Nullable BlurSettings look) {
        read(step, source, null);
        return setUp(step, source, step.targetWidth(), step.targetHeight()).setLook(look);
    }

    private void read(StreakStep step, Image source, @Nullable Grid grid) {
        if (grid != null && ShaderWrap.isNeeded(grid, step.edge())) {
            pass.read("Source", source, Bilinear);
            ShaderWrap.withinPicture(pass, step.edge(), source, grid);
            return;
        }
        pass.read("Source", source, step.direction().isOblique() ? Bilinear : Nearest, step.edge());
        int columns = step.sourceWidth();
        int rows = step.sourceHeight();
        if (columns < source.getWidth() || rows < source.getHeight() || blurs.assumesOversized()) {
            // A repeat reads one texel past the grid: the extra one, or the sampler's own wrap where there is none.
            double start = step.edge() == EdgeMode.MIRROR ? 0 : 0.5;
            int lost = step.edge() == EdgeMode.CLAMP ? 1 : 0;
            ShaderWrap.within(pass, step.edge(), source, start, start, columns - lost, rows - lost);
        } else {
            pass.setNoWrap();
        }
    }

    /** The viewport holds so many of the target's texels. */
    private Pass setUp(StreakStep step, Image source, int viewportWidth, int viewportHeight) {
        StreakGrid.Axis x = step.source().x();
        StreakGrid.Axis y = step.source().y();
        double width = source.getWidth();
        double height = source.getHeight();
        double slope = step.direction().slope();
        if (step.direction().steep()) {
            pass.setVector2("ColumnsPerUv", 0, height)
                    .setVector2("ColumnStep", slope * y.pitch() / x.pitch() / width, 1 / height);
        } else {
            pass.setVector2("ColumnsPerUv", width, 0)
                    .setVector2("ColumnStep", 1 / width, slope * x.pitch() / y.pitch() / height);
        }

        StreakGrid to = step.target();
        double pixelsAcross = width * x.pitch();
        double pixelsUp = height * y.pitch();
        return setKernel(step)
                .setVector2(
                        "UvScale",
                        viewportWidth * to.x().pitch() / pixelsAcross,
                        viewportHeight * to.y().pitch() / pixelsUp)
                .setVector2(
                        "UvOffset",
                        (to.x().start() - x.start()) / pixelsAcross,
                        (to.y().start() - y.start()) / pixelsUp)
                .setBoolean("DynamicLoop", step.gaussian() || step.width() > 1)
                .setInt("SampleCount", step.samples());
    }

    /**
     * Gives {@link StreakStep#weight} in the form that takes fewest instructions. Divided by 1.5 squared, the spline's
     * two terms have roots from 0 to 1, and a GPU clamps to that range for nothing.
     */
    private Pass setKernel(StreakStep step) {
        double width = step.width();
        return pass.setBoolean("GaussianWeights", step.gaussian())
                .setFloat("GaussianExponent", -0.5 / (width * width * Math.log(2)))
                .setVector2("SplineRootSlopes", 1 / (1.5 * width), Math.sqrt(3) / (1.5 * width));
    }
}
