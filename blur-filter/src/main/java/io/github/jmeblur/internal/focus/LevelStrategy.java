package io.github.jmeblur.internal.focus;

import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gaussian.DownsampleKernel;
import io.github.jmeblur.internal.gaussian.GaussianStrategy;
import io.github.jmeblur.internal.gaussian.Margins;
import io.github.jmeblur.internal.gaussian.Taps;
import java.util.List;

/** A level of a varying blur. Every level shrinks by the same halvings, so that they can share them. */
final class LevelStrategy extends GaussianStrategy {
    private final boolean strongest;

    /** The strongest level is often seen alone, and not just mixed with another. */
    LevelStrategy(BlurSpec spec, boolean strongest) {
        super(spec);
        this.strongest = strongest;
    }

    /** At HIGH, just under the square root of two, so that the first level is at half size. */
    @Override
    protected double leastTexelSigma() {
        return isSmall() ? super.leastTexelSigma() : byQuality(COARSEST_TEXEL_SIGMA, COARSEST_TEXEL_SIGMA, 1.4);
    }

    @Override
    protected DownsampleKernel downsample(int factor, int lastFactor, Margins margins) {
        return factor == 1 && spec.quality() != BlurQuality.HIGH ? DownsampleKernel.TENT_2 : DownsampleKernel.BELL_2;
    }

    /** Mixing levels errs more than creases do, so only small grids are doubled. */
    @Override
    protected List<Taps> upsamples(int lastFactor) {
        if (lastFactor >= 16) {
            return strongest ? List.of(SMOOTH_UPSAMPLE, Taps.CENTRE) : List.of(SMOOTH_UPSAMPLE);
        }
        boolean barelyResolved = sigma() / lastFactor < 1.2;
        return lastFactor == 8 && (strongest || barelyResolved) ? List.of(SMOOTH_UPSAMPLE) : List.of();
    }

    @Override
    protected double tail() {
        return byQuality(2.6, 2.7, 3.6);
    }

    @Override
    protected int radius(double variance, int factor) {
        return tailRadius(variance);
    }

    @Override
    protected boolean takesThreePasses(int lastFactor) {
        return false;
    }

    /** Buffers between two passes at a half and a quarter of the size would be a third of the filter's memory. */
    @Override
    protected int singlePassTaps(int factor) {
        return factor <= 4 && spec.quality() != BlurQuality.LOW ? 4 : super.singlePassTaps(factor);
    }
}
