package io.github.jmeblur.internal.gaussian;

import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.EdgeMode;

/**
 * How many texels each downsampled grid keeps round the picture, to hold what lies beyond its border.
 *
 * @param lastFactor the factor of the coarsest grid
 * @param radius the widest kernel that this grid ever takes, so that a fade reuses its buffers
 * @param largest MIRROR and REPEAT need a margin as wide as the kernel, which on a fine grid could dwarf the picture.
 *     Past this width the next shader wraps its coordinates instead, which is slightly inexact.
 */
public record Margins(BlurStrategy strategy, int lastFactor, int radius, int largest) {
    /** Downsamples spread the picture into the first two texels outside it; the third holds the border pixels alone. */
    static final int CLAMP = 3;

    int at(int factor) {
        return fitted(Math.min(needed(factor), largest), factor);
    }

    /** As much of a margin as the driver's size limit leaves room for. */
    int fitted(int margin, int factor) {
        return Math.min(
                margin, strategy.spec.marginRoom(Math.max(strategy.spec.width(), strategy.spec.height()), factor));
    }

    /** A streak reads far past the border, where a clamped picture has by then been blurred too. */
    boolean keepsSpread() {
        return strategy.spec.streak() > 0 && strategy.spec.edge() == EdgeMode.CLAMP;
    }

    /** The margin that holds all that the blur spreads outside. */
    int spread() {
        return strategy.spec.method() == BlurMethod.AUTO ? CLAMP + radius : largest;
    }

    boolean mustWrapAfter(int factor) {
        return needed(factor) > at(factor);
    }

    /** How far outside the picture later passes will read. */
    private int needed(int factor) {
        // A box in two halves blurs each axis twice, and the first time spreads the picture into the margin.
        if (strategy.spec.edge() == EdgeMode.CLAMP && !(factor == lastFactor && strategy.needsHalves(radius))) {
            return CLAMP;
        }
        if (factor == lastFactor) {
            return Math.max(radius, Math.min(radius + 1, strategy.spec.maxSamples())) + 2;
        }
        // Two texels for the downsample's reach, and one for sizes that round up.
        return 2 * needed(2 * factor) + 3;
    }
}
