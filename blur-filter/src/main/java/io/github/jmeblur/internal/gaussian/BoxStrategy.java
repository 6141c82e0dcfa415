package io.github.jmeblur.internal.gaussian;

import io.github.jmeblur.EdgeMode;
import java.util.List;

/**
 * A box has corners, which a coarse grid rounds off. So it keeps more texels than a Gaussian, and is never smoothed on
 * the way back. The numbers are close to the cheapest that pass the accuracy and motion tests.
 */
final class BoxStrategy extends BlurStrategy {
    BoxStrategy(BlurSpec spec) {
        super(spec);
    }

    /** A wide box gets a finer grid. Sooner if it wraps round the picture, and so meets the same edges many times. */
    @Override
    protected double leastTexelSigma() {
        double usual = byQuality(2.6, 6, 12);
        double fine = byQuality(5.2, 8.3, 24);
        boolean clamps = spec.edge() == EdgeMode.CLAMP;
        // A box must not split in halves before it has a grid with a margin to clamp to.
        return sigma() >= usual * (clamps ? 8 : 4) || (isSmall() && !clamps) ? fine : usual;
    }

    @Override
    protected DownsampleKernel downsample(int factor, int lastFactor, Margins margins) {
        return lastFactor / factor == 2 ? DownsampleKernel.TENT_2 : quartering(factor, margins);
    }

    @Override
    double plainBoxSigma() {
        return byQuality(12, 31, 100);
    }

    @Override
    protected List<Taps> upsamples(int lastFactor) {
        return List.of();
    }

    /** A box ends within two. */
    @Override
    protected double tail() {
        return 2;
    }

    @Override
    boolean needsHalves(int radius) {
        return radius >= spec.maxSamples();
    }
}
