package io.github.jmeblur.internal.gaussian;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.material.TechniqueDef;
import com.jme3.math.Vector4f;
import com.jme3.texture.Image;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.settings.BlurSettings;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns each {@link BlurStep} into a pass of Blur.j3md, which is good until the next is asked for. */
final class BlurPasses {
    /** Passes on finer grids take most of the time, so their usual loop lengths each have a shader. */
    private static final int FINEST_DYNAMIC_FACTOR = 16;

    private static final int LONGEST_SHORT_LOOP = 9;
    private static final int LONGEST_FIXED_LOOP = 12;

    /**
     * Rounding a half float properly is too dear on fine grids. Raising it by about a quarter of a step keeps a flat
     * colour exact, and halves the darkening on GPUs that cut bits off.
     */
    private static final double HALF_FLOAT_GAIN = 1.00017;
    /** A sum of floats may fall just short, and a buffer that cuts bits off would then lose a whole step of white. */
    private static final double FLOAT_GAIN = 1.000002;

    private final ScratchSizes sizes;
    private final Pass pass;

    /** By length, because the engine uploads the whole array and each shader declares just what it loops over. */
    private final Map<Integer, Vector4f[]> tapArrays = new HashMap<>();

    private int maxSamples;

    /** Whether the plans spend most of their time in loops that others pass through only briefly. */
    private boolean longLoops;

    /** HIGH has no accuracy to spare for the darkening that a gain leaves. */
    private boolean rounds;

    private boolean prefersMargins;

    BlurPasses(GpuContext gpu, ScratchSizes sizes) {
        this.sizes = sizes;
        pass = new Pass(gpu, "Blur");
    }

    void preferMargins() {
        prefersMargins = true;
    }

    /** Says which plans the next steps come from, and so which of the 10, 30 and 100-sample shaders they take. */
    void use(BlurSpec spec) {
        maxSamples = spec.maxSamples();
        rounds = spec.quality() == BlurQuality.HIGH;
        longLoops = spec.method() != BlurMethod.AUTO || spec.quality() == BlurQuality.HIGH;
    }

    /** The source's grid starts at the given texel of the image, and the viewport holds so many of the target's. */
    Pass pass(BlurStep step, Image source, int left, int bottom, int columns, int rows, @Nullable BlurSettings look) {
        Grid from = step.source();
        Grid to = step.target();
        double width = source.getWidth();
        double height = source.getHeight();
        double scale = (double) to.factor() / from.factor();
        double origin = from.toTexels(to.toPixels(0));

        int loopLength = selectShader(step, look != null && look.hasLook());
        Vector4f[] taps = tapArrays.computeIfAbsent(loopLength, Pass::newVectors);
        for (int i = 0; i < step.samples(); i++) {
            taps[i].set(
                    (float) (step.offsetX(i) / width), (float) (step.offsetY(i) / height), (float) step.weight(i), 0);
        }
        read(step, source, left, bottom);
        return pass.setVector2("UvScale", columns * scale / width, rows * scale / height)
                .setVector2("UvOffset", (left + origin) / width, (bottom + origin) / height)
                .setArray("Taps", taps)
                .setInt("SampleCount", step.samples())
                .setFloat("Gain", gain(step))
                .setLook(look);
    }

    private void read(BlurStep step, Image source, int left, int bottom) {
        Grid grid = step.source();
        boolean wraps = ShaderWrap.isNeeded(grid, step.edge());
        boolean inPart =
                sizes.isInCorner(grid) || grid.width() < source.getWidth() || grid.height() < source.getHeight();
        pass.read("Source", source, step.isCopy() ? Nearest : Bilinear, wraps ? EdgeMode.CLAMP : step.edge());
        if (wraps) {
            ShaderWrap.withinPicture(pass, step.edge(), source, grid);
            if (prefersMargins) {
                ShaderWrap.preferMargin(pass, source, grid);
            }
        } else if (inPart && !step.staysInside()) {
            ShaderWrap.toPart(pass, step.edge(), source, left, bottom, grid.width(), grid.height());
        } else {
            pass.setNoWrap();
        }
    }

    private static double gain(BlurStep step) {
        if (step.target().isDownsampled() && !step.isCopy()) {
            return HALF_FLOAT_GAIN;
        }
        return step.samples() > 1 ? FLOAT_GAIN : 1;
    }

    /** Chooses among few shaders, and returns the length of the loop in the chosen one. */
    private int selectShader(BlurStep step, boolean look) {
        int samples = step.samples();
        boolean fine = step.target().factor() < FINEST_DYNAMIC_FACTOR;
        boolean fixed = samples == 1 || (fine && isUsual(samples) && !look);
        int length = fixed ? samples : maxSamples;
        pass.technique(techniqueFor(step))
                .setInt("Samples", length)
                .setBoolean("DynamicLoop", !fixed)
                .setBoolean("Enlarges", fixed && samples > 1 && step.enlarges())
                .setBoolean("RoundToHalf", fixed ? rounds && step.target().isDownsampled() : !look);
        return length;
    }

    /** Knowing the axis saves one addition a sample, which is worth a shader only in a long loop. */
    private static String techniqueFor(BlurStep step) {
        return switch (step.samples() > LONGEST_SHORT_LOOP ? step.axes() : BlurStep.Axes.BOTH) {
            case HORIZONTAL -> "Horizontal";
            case VERTICAL -> "Vertical";
            case BOTH -> TechniqueDef.DEFAULT_TECHNIQUE_NAME;
        };
    }

    private boolean isUsual(int samples) {
        return (samples >= 4 && samples <= 6)
                || samples == LONGEST_SHORT_LOOP
                || samples == DownsampleKernel.DOUBLE_TENT_4.samples()
                || (longLoops && (samples <= LONGEST_FIXED_LOOP || samples == maxSamples));
    }
}
