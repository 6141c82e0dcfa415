package io.github.jmeblur.internal.plan;

import java.util.function.DoubleUnaryOperator;

import java.util.Arrays;
import io.github.jmeblur.BlurKernel;
import java.util.function.DoubleFunction;

/** Kernel maths in one dimension. Distances are in texels. */
final class Kernels {
    /** From here up, sampling a kernel at whole texels changes its variance by too little to see. */
    private static final double CONTINUOUS_SIGMA = 64;

    private static final double FULL_TAIL = 5;
    private static final int BISECTION_STEPS = 40;

    private Kernels() {}

    /** The variance of the whole kernel as sampled at whole texels; for small kernels that is not sigma squared. */
    static double variance(BlurKernel kernel, double sigma) {
        if (sigma >= CONTINUOUS_SIGMA) {
            return sigma * sigma;
        }
        return Taps.merged(side(kernel, sigma, radius(kernel, sigma, FULL_TAIL) + 1))
                .variance();
    }

    /** The inverse of {@link #variance}. */
    static double sigmaFor(BlurKernel kernel, double variance) {
        // From sigma 1.5 up, a sampled Gaussian has the variance of a continuous one to double precision.
        double root = Math.sqrt(variance);
        boolean continuous = root >= (kernel == BlurKernel.GAUSSIAN ? 1.5 : CONTINUOUS_SIGMA);
        return continuous ? root : solve(variance, root + 1, trial -> variance(kernel, trial));
    }

    /** The last texel that counts, when a Gaussian is cut off after {@code tail} sigmas. */
    static int radius(BlurKernel kernel, double sigma, double tail) {
        // The allowance keeps a whole-numbered box, whose sigma has been through a float, from gaining a texel.
        double last = kernel == BlurKernel.BOX ? boxHalfWidth(sigma) - 0.5 - 1e-4 : tail * sigma - 0.5;
        return (int) Math.max(1, Math.ceil(last));
    }

    /**
     * Samples that read every texel within {@code count - 1} of the centre. Cutting a tail off loses variance, so the
     * outermost texels take as much extra weight as makes the strength right again.
     */
    static Taps covering(BlurKernel kernel, double variance, int count) {
        int radius = count - 1;
        double[] side = side(kernel, sigmaFor(kernel, variance), radius);
        double kept = Taps.merged(side).variance();
        double extra = Math.max(0, (variance - kept) / (radius * radius - kept));
        Arrays.setAll(side, i -> side[i] * (1 - extra) + (i == radius ? extra / 2 : 0));
        return Taps.merged(side);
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

    /** Two samples that, followed by a box as wide as the gap between them, make a box of twice that width. */
    static Taps boxHalves(double variance) {
        DoubleFunction<Taps> pair = gap -> new Taps(new double[] {-gap / 2, gap / 2}, new double[] {0.5, 0.5});
        return pair.apply(solve(
                variance,
                4 * Math.sqrt(variance),
                gap -> pair.apply(gap).variance() + variance(BlurKernel.BOX, Math.sqrt((gap * gap - 1) / 12))));
    }

    /** Normalised weights from the centre out to the radius. */
    static double[] side(BlurKernel kernel, double sigma, int radius) {
        double[] side = new double[radius + 1];
        side[0] = 1;
        double total = 1;
        for (int i = 1; i <= radius; i++) {
            side[i] = kernel == BlurKernel.BOX
                    ? Math.max(0, Math.min(1, boxHalfWidth(sigma) - (i - 0.5)))
                    : bell(i / sigma);
            total += 2 * side[i];
        }
        for (int i = 0; i <= radius; i++) {
            side[i] /= total;
        }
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
