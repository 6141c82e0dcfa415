package io.github.jmeblur.internal.glow;

import static io.github.jmeblur.internal.glow.GlowSpec.GAUSSIANS;

import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.internal.gaussian.DownsampleKernel;
import org.jspecify.annotations.Nullable;

/** What a quality may spend. The numbers are close to the cheapest that pass the sweeps of HaloTest. */
final class GlowStrategy {
    /** In sigmas. */
    private static final double SHORTEST_TAIL = 2.8;

    private static final double TAIL_STEP = 0.05;

    /** In texels. It leaves a kernel well within the shader's array. */
    private static final int LONGEST_REACH = 64;

    private final GlowSpec spec;
    private final double[] tails = new double[GAUSSIANS];

    GlowStrategy(GlowSpec spec) {
        this.spec = spec;
        for (int i = 0; i < GAUSSIANS; i++) {
            tails[i] = SHORTEST_TAIL;
            while (tails[i] < byQuality(4.2, 5, 5.5) && !isHidden(i, tails[i])) {
                tails[i] += TAIL_STEP;
            }
        }
    }

    /** The pixels to a texel of the grid that a Gaussian is blurred on. A tail that shows falls steeply. */
    int factorOf(int gaussian) {
        // That of the narrower ones at the default spread.
        double usualTail = byQuality(2.9, 3.4, 4.2);
        // The first grid also shifts a light a little, by where in a texel it lies, and a steep tail shows that.
        double steepness = Math.pow(Math.max(1, tails[gaussian] / usualTail), gaussian == 0 ? 1.7 : 1);
        double leastTexels = byQuality(0.95, 1.1, 1.45) * steepness;
        int factor = Math.max(1, Integer.highestOneBit((int) (spec.sigmaOf(gaussian) / leastTexels)));
        while (isTooCoarseToReflect(factor) && 2 * spec.sigmaOf(gaussian) * tails[gaussian] < LONGEST_REACH * factor) {
            factor /= 2;
        }
        return gaussian + 1 < GAUSSIANS ? Math.min(factor, factorOf(gaussian + 1)) : factor;
    }

    /** The downsample that reads the picture. It is null if the narrowest Gaussian needs every pixel. */
    @Nullable
    DownsampleKernel extraction() {
        if (factorOf(0) == 1) {
            return null;
        }
        // Only the halving blurs a pixel alike wherever it lies.
        if (factorOf(0) == 2 || spec.quality() == BlurQuality.HIGH) {
            return DownsampleKernel.TENT_2;
        }
        return spec.quality() == BlurQuality.LOW ? DownsampleKernel.SLOPED_4 : DownsampleKernel.TENT_4;
    }

    /** After how many sigmas a Gaussian may be cut off: where it is a small part of what the wider ones give. */
    double tailOf(int gaussian) {
        return tails[gaussian];
    }

    /** On a grid of a few texels, a border that cuts through one reflects up to 1% too much light, or too little. */
    private boolean isTooCoarseToReflect(int factor) {
        return spec.quality() == BlurQuality.HIGH && factor > 1 && 6 * factor > Math.min(spec.width(), spec.height());
    }

    private boolean isHidden(int gaussian, double tail) {
        double wider = 0;
        for (int i = gaussian + 1; i < GAUSSIANS; i++) {
            wider += heightOf(i, Math.scalb(tail, gaussian - i));
        }
        return heightOf(gaussian, tail) <= byQuality(0.15, 0.04, 0.005) * wider;
    }

    /** So many of its own sigmas from the centre, in units that all five share. */
    private double heightOf(int gaussian, double sigmas) {
        return Math.scalb(spec.weightOf(gaussian), -2 * gaussian) * Math.exp(-sigmas * sigmas / 2);
    }

    private double byQuality(double low, double medium, double high) {
        return switch (spec.quality()) {
            case LOW -> low;
            case MEDIUM -> medium;
            case HIGH -> high;
        };
    }
}
