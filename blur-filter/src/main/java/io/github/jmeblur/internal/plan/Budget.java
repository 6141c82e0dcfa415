package io.github.jmeblur.internal.plan;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurQuality;

/**
 * What a quality may spend and which shortcuts it may take. The values are close to the cheapest that pass the accuracy
 * and motion tests.
 *
 * @param maxSamples the most texture samples per pixel in one pass
 * @param leastTexelSigma the picture is halved while sigma stays this many texels or more
 * @param fineTexelSigma the same for wide boxes and small pictures, whose grids are cheap to refine
 * @param tail how many sigmas of a Gaussian are sampled
 * @param plainBoxSigma from this sigma, in pixels, the first reduction may be the cheap box that moves thin lines most
 * @param doublingFactor from this reduction on, the grid is doubled smoothly before it is enlarged
 * @param pyramid whether every reduction is the same halving, so that blurs of different strength can share them
 */
record Budget(
        int maxSamples,
        double leastTexelSigma,
        double fineTexelSigma,
        double tail,
        double plainBoxSigma,
        int doublingFactor,
        boolean pyramid) {
    private static final int NEVER = Integer.MAX_VALUE;

    /** The loop lengths that shaders are compiled for. Few, so that an animated sigma needs few shaders. */
    private static final int[] SAMPLE_BUCKETS = {2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 22, 30, 44, 66, 100};

    static Budget of(BlurKernel kernel, BlurQuality quality) {
        if (kernel == BlurKernel.BOX) {
            // A box has corners, which a coarse grid rounds off, so it needs more texels than a Gaussian.
            return switch (quality) {
                case LOW -> new Budget(10, 2.6, 5.2, 2.7, 12, NEVER, false);
                case MEDIUM -> new Budget(30, 6, 8.3, 2.85, 31, NEVER, false);
                case HIGH -> new Budget(100, 12, 24, 3.6, 100, NEVER, false);
            };
        }
        return switch (quality) {
            case LOW -> new Budget(10, 0.99, 1.7, 2.7, 12, 4, false);
            case MEDIUM -> new Budget(30, 0.99, 1.7, 2.85, 31, 2, false);
            case HIGH -> new Budget(100, 1.6, 3.2, 3.6, 100, 2, false);
        };
    }

    /** For a level of a varying blur. Mixing levels errs more than creases do, so the largest are not doubled. */
    static Budget ofLevel(BlurQuality quality) {
        Budget usual = of(BlurKernel.GAUSSIAN, quality);
        return new Budget(
                usual.maxSamples,
                usual.leastTexelSigma,
                usual.fineTexelSigma,
                usual.tail,
                usual.plainBoxSigma,
                8,
                true);
    }

    /** Whether a box is too wide for one pass an axis. */
    boolean needsHalves(BlurKernel kernel, int radius) {
        return kernel == BlurKernel.BOX && radius >= maxSamples;
    }

    /** The shortest loop that has at least this many samples, but no more than the limit. */
    static int bucket(long samples, int limit) {
        for (int bucket : SAMPLE_BUCKETS) {
            if (bucket >= samples) {
                return Math.min(bucket, limit);
            }
        }
        return limit;
    }
}
