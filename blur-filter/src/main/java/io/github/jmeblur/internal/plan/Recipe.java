package io.github.jmeblur.internal.plan;

import io.github.jmeblur.BlurKernel;
import java.util.List;

/** One kernel's choices for one blur: how far to shrink the picture, with which filters, and how to come back. */
abstract class Recipe {
    /** Keeps sizes within an int. Any picture has become a flat colour long before. */
    private static final double LARGEST_SIGMA = 1 << 20;

    /** Up to this size the border is much of a picture, so shortcuts err most, and they save least. */
    private static final int SMALL_PICTURE = 256;

    /** Up to 3 x 3 samples, one pass is cheaper than writing and reading a buffer between two. */
    private static final int SINGLE_PASS_TAPS = 3;

    final BlurSpec spec;

    Recipe(BlurSpec spec) {
        this.spec = spec;
    }

    static Recipe of(BlurSpec spec) {
        return spec.kernel() == BlurKernel.BOX ? new BoxRecipe(spec) : new GaussianRecipe(spec);
    }

    /** The picture is halved while sigma stays this many texels or more. */
    abstract double leastTexelSigma();

    /** The reduction to take next, on the way from one factor to the last. */
    abstract Reduction reduction(int factor, int lastFactor, Margins margins);

    /** From this sigma, in pixels, the first quartering may be the cheap box that moves thin lines most. */
    abstract double plainBoxSigma();

    /** The filters that each double the grid, before bilinear enlargement does the rest. */
    abstract List<Taps> doublings(int lastFactor);

    /** How many sigmas of the kernel are sampled. */
    abstract double tail();

    /** The sigma that is planned for. */
    double sigma() {
        return Math.min(spec.sigma(), LARGEST_SIGMA);
    }

    int lastFactor() {
        return Math.max(1, Integer.highestOneBit((int) (sigma() / leastTexelSigma())));
    }

    /** The last texel that is read, for a kernel of this variance on a grid of this factor. */
    int radius(double variance, int factor) {
        return tailRadius(variance);
    }

    /** The last texel of the kernel's whole tail, with no shortcut. */
    final int tailRadius(double variance) {
        return Kernels.radius(spec.kernel(), Kernels.sigmaFor(spec.kernel(), variance), tail());
    }

    /** Whether a kernel is too wide for one pass an axis, and is drawn as two halves. */
    boolean needsHalves(int radius) {
        return false;
    }

    /** The most samples an axis with which both axes share a pass. */
    int singlePassTaps(int factor) {
        return SINGLE_PASS_TAPS;
    }

    final boolean isSmall() {
        return Math.max(spec.width(), spec.height()) <= SMALL_PICTURE;
    }

    final double byQuality(double low, double medium, double high) {
        return switch (spec.quality()) {
            case LOW -> low;
            case MEDIUM -> medium;
            case HIGH -> high;
        };
    }

    final Reduction quartering(int factor, Margins margins) {
        // Detail that a reduction moves across the border would be lost in a later fold.
        if (factor > 1 || margins.mustFoldAfter(4)) {
            return spec.maxSamples() >= Reduction.TENT_4.samples() ? Reduction.TENT_4 : Reduction.SLOPED_4;
        }
        // The first reduction reads every pixel, so it is the one worth making cheap.
        return sigma() >= plainBoxSigma() ? Reduction.BOX_4 : Reduction.SLOPED_4;
    }
}
