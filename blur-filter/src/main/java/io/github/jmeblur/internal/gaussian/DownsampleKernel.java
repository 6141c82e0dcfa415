package io.github.jmeblur.internal.gaussian;

/**
 * The filters that shrink a picture. A target texel's centre lies on a corner between source texels, so a sample at a
 * whole offset averages two texels an axis.
 */
public enum DownsampleKernel {
    /** Texel weights 1 1 1 1. Moves a thin line by up to 1.5 texels. */
    BOX_4(4, new double[] {-1, 1}, new double[] {0.5, 0.5}),
    /** 3 5 8 8 5 3: the narrowest filter that quarters and moves a line by no more than 0.5 texels. */
    SLOPED_4(4, new double[] {-1.875, 0, 1.875}, new double[] {0.25, 0.5, 0.25}),
    /** 1 3 5 7 7 5 3 1. Keeps a line's centre exactly, and aliases least. */
    TENT_4(4, new double[] {-2.75, -11 / 12.0, 11 / 12.0, 2.75}, new double[] {0.125, 0.375, 0.375, 0.125}),
    /** 1 3 6 10 12 12 10 6 3 1: TENT_2 twice, with no half-size buffer between. */
    DOUBLE_TENT_4(4, new double[] {-3.75, -1.875, 0, 1.875, 3.75}, new double[] {0.0625, 0.25, 0.375, 0.25, 0.0625}),
    /** 1 1. Moves a thin line by half a texel. */
    BOX_2(2, new double[] {0}, new double[] {1}),
    /** 1 3 3 1. Keeps a line's centre exactly. */
    TENT_2(2, new double[] {-0.75, 0.75}, new double[] {0.5, 0.5}),
    /** 3 13 24 24 13 3: a bell, which lets so little fine detail through that the next grid can be very coarse.
     * The offset is the one that keeps a line's centre. */
    BELL_2(2, new double[] {-1.6875, 0, 1.6875}, new double[] {0.2, 0.6, 0.2}),
    /** A bell that does more of the blur itself, so that two samples an axis can finish it. */
    WIDE_BELL_2(2, new double[] {-1.72826, 0, 1.72826}, new double[] {0.23, 0.54, 0.23}),
    /** 9 25 30 30 25 9: about the most that three samples an axis can blur. It keeps a line's centre. */
    WIDEST_BELL_2(2, new double[] {-30 / 17.0, 0, 30 / 17.0}, new double[] {17 / 64.0, 30 / 64.0, 17 / 64.0}),
    /** TENT_2 from samples one texel apart, which miss no texel when wrapping takes them off the corners. */
    DENSE_TENT_2(2, new double[] {-1, 0, 1}, new double[] {0.25, 0.5, 0.25});

    public final int factor;
    /** What the filter adds to a blur, in source texels squared. */
    public final double variance;

    @SuppressWarnings("ImmutableEnumChecker") // Taps never changes or exposes its arrays.
    public final Taps taps;

    DownsampleKernel(int factor, double[] offsets, double[] weights) {
        this.factor = factor;
        this.taps = new Taps(offsets, weights);
        this.variance = taps.variance(0.5);
    }

    /** The weight, along one axis, of the source texel whose centre is this far from the target's. */
    public double weightAt(double offset) {
        double weight = 0;
        for (int i = 0; i < taps.count(); i++) {
            weight += taps.weight(i) * Math.max(0, 1 - Math.abs(offset - taps.offset(i)));
        }
        return weight;
    }

    int samples() {
        return taps.count() * taps.count();
    }
}
