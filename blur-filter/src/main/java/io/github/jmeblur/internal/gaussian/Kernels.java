package io.github.jmeblur.internal.gaussian;

import io.github.jmeblur.BlurKernel;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/** Kernel maths in one dimension. Distances are in texels. */
public final class Kernels {
    /** From here up, sampling a kernel at whole texels changes its variance by too little to see. */
    private static final double CONTINUOUS_SIGMA = 64;

    private static final double FULL_TAIL = 5;
    private static final int BISECTION_STEPS = 40;

    private Kernels() {}

    /** The variance of the whole kernel as sampled at whole texels; for small kernels that is not sigma squared. */
    public static double variance(BlurKernel kernel, double sigma) {
        if (sigma >= CONTINUOUS_SIGMA) {
            return sigma * sigma;
        }
        return varianceOf(weights(kernel, sigma, radius(kernel, sigma, FULL_TAIL) + 1), 0);
    }

    /** The inverse of {@link #variance}. */
    static double sigmaFor(BlurKernel kernel, double variance) {
        // From sigma 1.5 up, a sampled Gaussian has the variance of a continuous one to double precision.
        double root = Math.sqrt(variance);
        boolean continuous = root >= (kernel == BlurKernel.GAUSSIAN ? 1.5 : CONTINUOUS_SIGMA);
        return continuous ? root : solve(variance, root + 1, trial -> variance(kernel, trial));
    }

    /** The sigma of a Gaussian that has this variance once it is cut off after a radius. */
    static double sigmaWithin(int radius, double variance) {
        return solve(
                variance,
                2 * Math.sqrt(variance) + 1,
                trial -> varianceOf(weights(BlurKernel.GAUSSIAN, trial, radius), 0));
    }

    /** The last texel that counts, when a Gaussian is cut off after {@code tail} sigmas. */
    static int radius(BlurKernel kernel, double sigma, double tail) {
        // The allowance keeps a whole-numbered box, whose sigma has been through a float, from gaining a texel.
        double last = kernel == BlurKernel.BOX ? boxHalfWidth(sigma) - 0.5 - 1e-4 : tail * sigma - 0.5;
        return (int) Math.max(1, Math.ceil(last));
    }

    /**
     * Samples that read every texel within {@code count - 1} of the centre. Cutting a tail off loses variance, so the
     * faintest texels are raised to one level, as high as makes the strength right again.
     */
    static Taps covering(BlurKernel kernel, double variance, int count) {
        return covering(kernel, variance, count, Double.POSITIVE_INFINITY);
    }

    /** The same, with a shape whose sigma is at most so large. */
    static Taps covering(BlurKernel kernel, double variance, int count, double widestCore) {
        double[] side = side(kernel, Math.min(sigmaFor(kernel, variance), widestCore), count - 1);
        double level = solve(variance, side[0], trial -> varianceOf(side, trial));
        Arrays.setAll(side, i -> Math.max(side[i], level));
        return Taps.merged(normalised(side));
    }

    /** A Gaussian of this variance that ends after so many sigmas. Its tail falls all the way, as HDR needs. */
    public static Taps cutOff(double variance, double tail) {
        if (variance < BlurPlanner.INVISIBLE_VARIANCE) {
            return Taps.CENTRE;
        }
        int radius = radius(BlurKernel.GAUSSIAN, sigmaFor(BlurKernel.GAUSSIAN, variance), tail);
        return Taps.merged(side(BlurKernel.GAUSSIAN, sigmaWithin(radius, variance), radius));
    }

    /** Evenly spaced samples, for a kernel too wide to cover. They keep its strength but skip texels. */
    static Taps spread(BlurKernel kernel, double variance, int count, double tail) {
        double[] weights = new double[count];
        Arrays.setAll(weights, i -> kernel == BlurKernel.BOX ? 1 : bell(tail * slot(i, count)));
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, i -> weights[i] / total);
        DoubleFunction<Taps> across = halfWidth -> {
            double[] offsets = new double[count];
            Arrays.setAll(offsets, i -> halfWidth * slot(i, count));
            return new Taps(offsets, weights);
        };
        double widest = 2 * tail * Math.sqrt(variance);
        return across.apply(solve(variance, widest, trial -> across.apply(trial).variance()));
    }

    /** A box too wide for one pass, as two samples and then a box as wide as the gap between them. */
    static SplitBox splitBox(double variance, int count) {
        double halfGap = solve(variance, 2 * Math.sqrt(variance), trial -> SplitBox.of(trial, count)
                .variance());
        return SplitBox.of(halfGap, count);
    }

    record SplitBox(Taps pair, Taps half) {
        /** Only ends that ramp over two texels meet without a seam, wherever between texels the pair falls. */
        static SplitBox of(double halfGap, int count) {
            double[] side = new double[count];
            Arrays.setAll(side, i -> Math.max(0, Math.min(1, (halfGap + 1 - i) / 2)));
            Taps pair = new Taps(new double[] {-halfGap, halfGap}, new double[] {0.5, 0.5});
            return new SplitBox(pair, Taps.merged(normalised(side)));
        }

        double variance() {
            return pair.variance() + half.variance();
        }
    }

    /** Normalised weights from the centre out to the radius. */
    static double[] side(BlurKernel kernel, double sigma, int radius) {
        return normalised(weights(kernel, sigma, radius));
    }

    private static double[] weights(BlurKernel kernel, double sigma, int radius) {
        double[] side = new double[radius + 1];
        side[0] = 1;
        for (int i = 1; i <= radius; i++) {
            side[i] = kernel == BlurKernel.BOX
                    ? Math.max(0, Math.min(1, boxHalfWidth(sigma) - (i - 0.5)))
                    : bell(i / sigma);
        }
        return side;
    }

    /** That of a kernel whose weights are raised to a least one. A plan asks a hundred times, so it makes no taps. */
    private static double varianceOf(double[] side, double least) {
        double moment = 0;
        double total = Math.max(side[0], least);
        for (int i = 1; i < side.length; i++) {
            double both = 2 * Math.max(side[i], least);
            moment += both * i * i;
            total += both;
        }
        return moment / total;
    }

    private static double[] normalised(double[] side) {
        double total = 2 * Arrays.stream(side).sum() - side[0];
        Arrays.setAll(side, i -> side[i] / total);
        return side;
    }

    /** Finds where, between 0 and a limit, a rising function has the wanted value. */
    private static double solve(double wanted, double limit, DoubleUnaryOperator function) {
        double low = 0;
        double high = limit;
        for (int step = 0; step < BISECTION_STEPS; step++) {
            double middle = (low + high) / 2;
            if (function.applyAsDouble(middle) < wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private static double boxHalfWidth(double sigma) {
        return Math.sqrt(12 * sigma * sigma + 1) / 2;
    }

    private static double bell(double sigmas) {
        return Math.exp(-sigmas * sigmas / 2);
    }

    /** The middle of one of {@code count} equal parts of -1 to 1. */
    private static double slot(int index, int count) {
        return (2.0 * index + 1 - count) / count;
    }
}
