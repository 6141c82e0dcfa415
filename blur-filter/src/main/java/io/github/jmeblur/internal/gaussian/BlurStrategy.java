package io.github.jmeblur.internal.gaussian;

import io.github.jmeblur.BlurKernel;
import java.util.List;

/** One kernel's choices for one blur: how far to shrink the picture, with which filters, and how to come back. */
public abstract class BlurStrategy {
    /** Keeps sizes within an int. Any picture has become a flat colour long before. */
    private static final double LARGEST_SIGMA = 1 << 20;

    /** Up to this size the border is much of a picture, so shortcuts err most, and they save least. */
    private static final int SMALL_PICTURE = 256;

    /** Up to 3 x 3 samples, one pass is cheaper than writing and reading a buffer between two. */
    private static final int SINGLE_PASS_TAPS = 3;

    protected final BlurSpec spec;

    BlurStrategy(BlurSpec spec) {
        this.spec = spec;
    }

    static BlurStrategy of(BlurSpec spec) {
        return spec.kernel() == BlurKernel.BOX ? new BoxStrategy(spec) : new GaussianStrategy(spec);
    }

    /** The picture is halved while sigma stays this many texels or more. */
    protected abstract double leastTexelSigma();

    /** The downsample to take next, on the way from one factor to the last. */
    protected abstract DownsampleKernel downsample(int factor, int lastFactor, Margins margins);

    /** From this sigma, in pixels, the first quartering may be the cheap box that moves thin lines most. */
    abstract double plainBoxSigma();

    /** The filters that each double the grid, before bilinear enlargement does the rest. */
    protected abstract List<Taps> upsamples(int lastFactor);

    /** How many sigmas of the kernel are sampled. */
    protected abstract double tail();

    /** The sigma that is planned for. */
    protected double sigma() {
        return Math.min(spec.sigma(), LARGEST_SIGMA);
    }

    int lastFactor() {
        return Math.max(1, Integer.highestOneBit((int) (sigma() / leastTexelSigma())));
    }

    /** The last texel that is read, for a kernel of this variance on a grid of this factor. */
    protected int radius(double variance, int factor) {
        return tailRadius(variance);
    }

    /** The last texel of the kernel's whole tail, with no shortcut. */
    protected final int tailRadius(double variance) {
        return Kernels.radius(spec.kernel(), Kernels.sigmaFor(spec.kernel(), variance), tail());
    }

    /** So many samples that read every texel of a kernel with this variance, on a grid of this factor. */
    Taps taps(double variance, int count, int factor) {
        return Kernels.covering(spec.kernel(), variance, count);
    }

    /** Whether a kernel is too wide for one pass an axis, and is drawn as two halves. */
    boolean needsHalves(int radius) {
        return false;
    }

    /** The most samples an axis with which both axes share a pass. */
    protected int singlePassTaps(int factor) {
        return SINGLE_PASS_TAPS;
    }

    protected final boolean isSmall() {
        return Math.max(spec.width(), spec.height()) <= SMALL_PICTURE;
    }

    protected final double byQuality(double low, double medium, double high) {
        return switch (spec.quality()) {
            case LOW -> low;
            case MEDIUM -> medium;
            case HIGH -> high;
        };
    }

    final DownsampleKernel quartering(int factor, Margins margins) {
        // Detail that a downsample moves across the border would be lost when a later pass wraps.
        if (factor > 1 || margins.mustWrapAfter(4)) {
            return spec.maxSamples() >= DownsampleKernel.TENT_4.samples()
                    ? DownsampleKernel.TENT_4
                    : DownsampleKernel.SLOPED_4;
        }
        // The first downsample reads every pixel, so it is the one worth making cheap.
        return sigma() >= plainBoxSigma() ? DownsampleKernel.BOX_4 : DownsampleKernel.SLOPED_4;
    }
}
