package io.github.jmeblur.internal.gaussian;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.texture.Image;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.settings.BlurSettings;
import org.jspecify.annotations.Nullable;

/** Turns each {@link StreakStep} into a pass of Blur.j3md, which is good until the next is asked for. */
final class StreakPasses {
    /** An upsample is the largest pass, and the only one whose loop has a fixed length. */
    private static final int UPSAMPLE_SAMPLES = 3;

    private final ScratchSizes sizes;
    private final Pass pass;

    StreakPasses(GpuContext gpu, ScratchSizes sizes) {
        this.sizes = sizes;
        pass = new Pass(gpu, "Blur").technique("Streak").setInt("Samples", UPSAMPLE_SAMPLES);
    }

    /**
     * The viewport holds so many of the target's texels.
     *
     * @param before the step that drew the source, if any did
     */
    Pass pass(
            StreakStep step, @Nullable Step before, Image source, int columns, int rows, @Nullable BlurSettings look) {
        read(step, before, source);
        return setUp(step, source, columns, rows).setLook(look);
    }

    private void read(StreakStep step, @Nullable Step before, Image source) {
        if (before instanceof BlurStep blur && ShaderWrap.isNeeded(blur.target(), step.edge())) {
            pass.read("Source", source, Bilinear);
            ShaderWrap.withinPicture(pass, step.edge(), source, blur.target());
            return;
        }
        pass.read("Source", source, step.direction().isOblique() ? Bilinear : Nearest, step.edge());
        if ((before == null ? sizes.variesInSize() : sizes.isInCorner(before)) && !step.staysInside()) {
            ShaderWrap.toPart(pass, step.edge(), source, 0, 0, step.sourceWidth(), step.sourceHeight());
        } else {
            pass.setNoWrap();
        }
    }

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
