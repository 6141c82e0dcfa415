package io.github.jmeblur.internal.plan;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurQuality;

/**
 * What a quality may spend and which shortcuts it may take. The values are close to the cheapest that pass the accuracy
 * and motion tests.
 *
 * @param maxSamples the most texture samples per pixel in one pass
 * @param leastTexelSigma the picture is halved while sigma stays this many texels or more
 * @param wideTexelSigma the same for wide boxes, whose small grids are cheap to refine
 * @param tail how many sigmas of a Gaussian are sampled
 * @param plainBoxSigma from this sigma, in pixels, the first reduction may be the cheap box that moves thin lines most
 */
record Budget(int maxSamples, double leastTexelSigma, double wideTexelSigma, double tail, double plainBoxSigma) {
    /** The loop lengths that shaders are compiled for. Few, so that an animated sigma needs few shaders. */
    private static final int[] SAMPLE_BUCKETS = {2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 22, 30, 44, 66, 100};

    static Budget of(BlurKernel kernel, BlurQuality quality) {
        // A box has corners, which a coarse grid rounds off, so it needs more texels than a Gaussian.
        boolean box = kernel == BlurKernel.BOX;
        return switch (quality) {
            case LOW -> new Budget(10, box ? 2.6 : 1.85, box ? 5.2 : 1.85, 2.7, 12);
            case MEDIUM -> new Budget(30, box ? 6 : 1.95, box ? 8.3 : 1.95, 2.85, 31);
            case HIGH -> new Budget(100, box ? 12 : 3.5, box ? 24 : 3.5, 3.6, 100);
        };
    }

    /** For a level of a varying blur. Mixing levels errs more than a coarse grid does, and saves most on the finest. */
    static Budget ofLevel(BlurQuality quality, double sigma) {
        Budget usual = of(BlurKernel.GAUSSIAN, quality);
        double least = quality == BlurQuality.HIGH ? 1.4 : 1;
        return sigma >= 8 ? usual : new Budget(usual.maxSamples, least, least, usual.tail, usual.plainBoxSigma);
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
