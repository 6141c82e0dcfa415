package io.github.jmeblur.internal.gaussian;

/** Bilinear samples along one axis: offsets in source texels, in rising order, and weights that sum to 1. */
public final class Taps {
    public static final Taps CENTRE = new Taps(new double[] {0}, new double[] {1});

    private final double[] offsets;
    private final double[] weights;

    Taps(double[] offsets, double[] weights) {
        this.offsets = offsets;
        this.weights = weights;
    }

    /**
     * Merges neighbouring texels into one sample each, placed so that bilinear filtering weighs them rightly. A kernel
     * of radius r takes r + 1 samples. Pairs are made from the outside in; if the last pair reaches the centre texel,
     * each side takes half of it.
     *
     * @param side the weights from the centre outward
     */
    static Taps merged(double[] side) {
        int count = side.length;
        double[] offsets = new double[count];
        double[] weights = new double[count];
        for (int pair = 0; pair < count / 2; pair++) {
            int outer = count - 1 - 2 * pair;
            int inner = outer - 1;
            double weight = side[outer] + (inner == 0 ? side[0] / 2 : side[inner]);
            double offset = inner + (weight > 0 ? side[outer] / weight : 0);
            offsets[pair] = -offset;
            offsets[count - 1 - pair] = offset;
            weights[pair] = weight;
            weights[count - 1 - pair] = weight;
        }
        if (count % 2 == 1) {
            weights[count / 2] = side[0];
        }
        return new Taps(offsets, weights);
    }

    public int count() {
        return offsets.length;
    }

    public double offset(int index) {
        return offsets[index];
    }

    public double weight(int index) {
        return weights[index];
    }

    /** The variance about a texel's centre. */
    double variance() {
        return variance(0);
    }

    /** The variance about a point this far from a centre. A sample a fraction f between two texels adds f(1 - f). */
    double variance(double phase) {
        double sum = 0;
        for (int i = 0; i < offsets.length; i++) {
            double fraction = offsets[i] + phase - Math.floor(offsets[i] + phase);
            sum += weights[i] * (offsets[i] * offsets[i] + fraction * (1 - fraction));
        }
        return sum;
    }
}
