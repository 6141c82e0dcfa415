package io.github.jmeblur.internal.gaussian;

import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.EdgeMode;
import java.util.List;

/**
 * A Gaussian ends up one to two texels wide. Near one, the grid is barely fine enough: it takes a bell to keep detail
 * out of it and a smooth upsample to hide its creases. Nearer two, a tent and plain enlargement do as well for less.
 * The numbers are close to the cheapest that pass the accuracy and motion tests.
 */
public class GaussianStrategy extends BlurStrategy {
    /** With bilinear filtering, this pair is close to a cubic B-spline. */
    protected static final Taps SMOOTH_UPSAMPLE = new Taps(new double[] {-0.4, 0.4}, new double[] {0.5, 0.5});

    /** Just under one, so that a sigma that is a power of two gets the coarser grid whatever its rounding. */
    protected static final double COARSEST_TEXEL_SIGMA = 0.99;

    /** From this factor on, all that follows the first downsample costs too little to be worth cheapening. */
    private static final int CHEAP_FACTOR = 16;

    /** From here LOW's first halving is one sample. Under it the half pixel that this moves a line by would show. */
    private static final double PLAIN_HALVING_SIGMA = 5.5;

    /**
     * LOW has too few samples to quarter at once. From here it pays for its half-size buffer by having none on the way
     * up. Under it the creases would show.
     */
    private static final double CREASED_SIGMA = 4.25;

    /** Up to here three passes can hold a Gaussian. These four numbers are fitted to the accuracy at sigma 3. */
    private static final double LARGEST_THREE_PASS_SIGMA = 3.02;

    /** It blurs more than the smooth one, and so leaves less to the pass before. */
    private static final Taps WIDE_UPSAMPLE = new Taps(new double[] {-0.48, 0.48}, new double[] {0.5, 0.5});

    /** In texels. The halving before it is boxy, which a peaked kernel makes up for. */
    private static final double THREE_PASS_CORE = 0.72;

    /** The most that five texels hold. What is missing, up to 1.7% of sigma, would lie in the tail beyond them. */
    private static final double THREE_PASS_VARIANCE = 1.3;

    /** Up to here LOW's three passes need no wide upsample. */
    private static final double LARGEST_PLAIN_THREE_PASS_SIGMA = 2.8;

    /** On a coarse grid the downsamples and the enlargement supply part of the tail. */
    private static final double LOW_COARSE_TAIL = 2.5;

    public GaussianStrategy(BlurSpec spec) {
        super(spec);
    }

    /** AUTO has nothing to gain once a Gaussian has wrapped round the picture so far that the result is flat. */
    @Override
    protected double sigma() {
        boolean flattens = spec.method() == BlurMethod.AUTO && spec.edge() != EdgeMode.CLAMP;
        return flattens ? Math.min(spec.sigma(), 1.3 * Math.max(spec.width(), spec.height()) + 1) : super.sigma();
    }

    @Override
    protected double leastTexelSigma() {
        return isSmall() ? byQuality(1.7, 1.7, 3.2) : byQuality(COARSEST_TEXEL_SIGMA, COARSEST_TEXEL_SIGMA, 1.6);
    }

    /** Passes at full size are so dear that the first halving comes early. */
    @Override
    int lastFactor() {
        boolean early = isFrugal() && sigma() >= byQuality(1.68, 1.88, 2);
        return Math.max(early ? 2 : 1, super.lastFactor());
    }

    @Override
    protected DownsampleKernel downsample(int factor, int lastFactor, Margins margins) {
        int remaining = lastFactor / factor;
        if (remaining == 2) {
            return lastHalving(lastFactor);
        }
        if (remaining == 4) {
            if (factor == 1 && isFrugal() && !isLow()) {
                // Writing and reading a half-size buffer takes a GPU longer than the extra samples do.
                return DownsampleKernel.DOUBLE_TENT_4;
            }
            return factor == 1 && isLow() && sigma() >= PLAIN_HALVING_SIGMA
                    ? DownsampleKernel.BOX_2
                    : DownsampleKernel.TENT_2;
        }
        return quartering(factor, margins);
    }

    /** At MEDIUM a line may drift by a twelfth of sigma, and the box moves it by 1.5 pixels. */
    @Override
    double plainBoxSigma() {
        return byQuality(10.5, 20, 100);
    }

    @Override
    protected List<Taps> upsamples(int lastFactor) {
        if (lastFactor >= CHEAP_FACTOR) {
            return isLow() && lastFactor == CHEAP_FACTOR
                    ? List.of(SMOOTH_UPSAMPLE)
                    : List.of(SMOOTH_UPSAMPLE, Taps.CENTRE);
        }
        if (takesThreePasses(lastFactor)) {
            return isLow() && sigma() <= LARGEST_PLAIN_THREE_PASS_SIGMA ? List.of() : List.of(WIDE_UPSAMPLE);
        }
        if (isLow() && lastFactor == 4 && sigma() >= CREASED_SIGMA) {
            return List.of();
        }
        return usualUpsamples(lastFactor);
    }

    private List<Taps> usualUpsamples(int lastFactor) {
        boolean plain = isWellResolved(lastFactor) || (isLow() && sigma() / lastFactor >= COARSEST_TEXEL_SIGMA);

        if (lastFactor == 2) {
            // This upsample would be the pass at full size.
            return plain || (isSmall() && spec.quality() == BlurQuality.LOW) ? List.of() : List.of(SMOOTH_UPSAMPLE);
        }
        return List.of(plain ? Taps.CENTRE : SMOOTH_UPSAMPLE);
    }

    @Override
    protected double tail() {
        return byQuality(2.7, 2.85, 3.6);
    }

    @Override
    protected int radius(double variance, int factor) {
        // Up to a third, three texels have tails as heavy as a true Gaussian's, which is what counts once enlarged.
        double threeTexels = isFrugal() && factor < CHEAP_FACTOR ? byQuality(0.45, 0.4, 0) : 1.0 / 3;
        if (factor > 1 && variance <= threeTexels) {
            return 1;
        }
        if (isFrugal() && factor == 2 && sigma() <= LARGEST_THREE_PASS_SIGMA) {
            return 2;
        }
        return factor > 1 && isLow()
                ? Kernels.radius(spec.kernel(), Math.sqrt(variance), LOW_COARSE_TAIL)
                : super.radius(variance, factor);
    }

    @Override
    Taps taps(double variance, int count, int factor) {
        return takesThreePasses(factor)
                ? Kernels.covering(spec.kernel(), Math.min(variance, THREE_PASS_VARIANCE), count, THREE_PASS_CORE)
                : super.taps(variance, count, factor);
    }

    /** Whether the ways down and up take on so much of the blur that one pass can do the rest, in place of two. */
    protected boolean takesThreePasses(int lastFactor) {
        return lastFactor == 2 && isWellResolved(lastFactor) && sigma() <= LARGEST_THREE_PASS_SIGMA;
    }

    private DownsampleKernel lastHalving(int lastFactor) {
        if (takesThreePasses(lastFactor)) {
            return DownsampleKernel.WIDEST_BELL_2;
        }
        if (isWellResolved(lastFactor)) {
            return DownsampleKernel.TENT_2;
        }
        if (isLow() && upsamples(lastFactor).isEmpty()) {
            return DownsampleKernel.WIDE_BELL_2;
        }
        return DownsampleKernel.BELL_2;
    }

    /** Whether shortcuts may be taken at all. */
    private boolean isFrugal() {
        return !isSmall() && spec.quality() != BlurQuality.HIGH;
    }

    private boolean isLow() {
        return !isSmall() && spec.quality() == BlurQuality.LOW;
    }

    private boolean isWellResolved(int lastFactor) {
        return isFrugal() && lastFactor < CHEAP_FACTOR && sigma() / lastFactor >= byQuality(1.12, 1.27, 2);
    }
}
