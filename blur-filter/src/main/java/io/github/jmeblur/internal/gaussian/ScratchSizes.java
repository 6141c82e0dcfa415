package io.github.jmeblur.internal.gaussian;

import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.RenderTarget;

/**
 * Chooses the buffer that a step is drawn to. Most sizes follow from the picture's, and are taken exactly. Those of
 * streaks and wrapped margins change throughout a fade, so they are rounded up to a few classes. Such a step is drawn
 * in its buffer's corner, and the next shader clamps or wraps where the sampler cannot.
 */
public final class ScratchSizes {
    private static final String NAME = "Blur scratch";

    /** Room for the margins of all but long streaks. The classes are fitted to the fades and limits of MemoryTest. */
    private static final int SLACK = 72;

    /** The smallest class is this part of the picture's. */
    private static final int PARTS = 8;

    /** Clamping in the shader would slow a larger grid's passes by a tenth, and clamped margins have few widths. */
    private static final int MOST_CHEAP_TEXELS = 500_000;

    private final GpuContext gpu;
    private boolean varyingMargins;
    private boolean varyingPicture;
    private boolean clamped;
    private int pictureWidth;
    private int pictureHeight;

    ScratchSizes(GpuContext gpu) {
        this.gpu = gpu;
    }

    /**
     * For a picture that includes a padding, which may be animated. All steps then take classes, and the first one's
     * source must have come from {@link #takePicture}. Call it after each plan.
     */
    public void allowForPadding(int padding) {
        varyingPicture = true;
        pictureWidth -= 2 * padding;
        pictureHeight -= 2 * padding;
    }

    /** A buffer for the whole picture, in its corner. */
    public RenderTarget takePicture(String name, int width, int height) {
        return take(name, width, height, varyingPicture);
    }

    boolean variesInSize() {
        return varyingPicture;
    }

    void use(BlurSpec spec) {
        varyingMargins = spec.hasVaryingMargins();
        varyingPicture = false;
        clamped = spec.edge() == EdgeMode.CLAMP;
        pictureWidth = spec.width();
        pictureHeight = spec.height();
    }

    RenderTarget take(Step step) {
        return take(NAME, step.targetWidth(), step.targetHeight(), isInCorner(step));
    }

    /** Whether to clear it. If a far larger buffer stands in, a tiled GPU had better load a part than store all. */
    boolean fits(Step step, RenderTarget target) {
        long texels = (long) classOf(step.targetWidth(), pictureWidth) * classOf(step.targetHeight(), pictureHeight);
        return (long) target.image().getWidth() * target.image().getHeight() <= 4 * texels;
    }

    boolean isInCorner(Step step) {
        return !(step instanceof BlurStep blur) || isInCorner(blur.target());
    }

    boolean isInCorner(Grid grid) {
        boolean dear = clamped && (long) grid.width() * grid.height() > MOST_CHEAP_TEXELS;
        return varyingPicture || (varyingMargins && grid.margin() > 0 && !dear);
    }

    /** A step with no margin draws one more row and column, for bilinear samples on a wrapped border to read. */
    int overhang(Step step) {
        return step instanceof BlurStep blur && (blur.target().isDownsampled() || blur.edge() == EdgeMode.CLAMP)
                ? 0
                : 1;
    }

    private RenderTarget take(String name, int width, int height, boolean inCorner) {
        if (!inCorner) {
            return gpu.take(name, width, height);
        }
        return gpu.takeOrLarger(name, classOf(width, pictureWidth), classOf(height, pictureHeight));
    }

    /** It has a texel to spare. Those up to the picture's are each other's doubles, so one can stand in for another. */
    private int classOf(int texels, int picture) {
        int side = (picture + Math.max(SLACK, varyingPicture ? picture / 4 : 0) + PARTS - 1) / PARTS;
        if (!varyingPicture && texels >= PARTS * side) {
            // A slanting streak spreads past a clamped border, and a mirrored one repeats after twice the picture.
            int spread = picture + Math.min(pictureWidth, pictureHeight) / 4;
            side = clamped && texels < spread ? spread : 2 * picture + PARTS;
        }
        return Math.min(gpu.sizeLimit(), side * Integer.highestOneBit(2 * (texels / side) + 1));
    }
}
