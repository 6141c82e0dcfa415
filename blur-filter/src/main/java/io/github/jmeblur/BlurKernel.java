package io.github.jmeblur;

import io.github.jmeblur.internal.settings.Checks;

/** The shape of a blur. Both shapes are equally strong at the same sigma. */
public enum BlurKernel {
    /** The smooth bell curve. */
    GAUSSIAN,
    /** A flat average, {@code sqrt(12 sigma^2 + 1)} pixels wide, with fractional weights at its ends. */
    BOX;

    /**
     * Converts a radius to the sigma that reaches that far. A box of radius r is the mean of (2r+1)^2 pixels. A
     * Gaussian's radius is taken as three sigma, which holds 99.7% of its weight.
     *
     * @param radius pixels from the centre, finite and 0 or more
     * @return the sigma, in the same pixels
     */
    public float sigmaForRadius(float radius) {
        double checked = Checks.inRange("radius", radius, 0, Float.MAX_VALUE);
        return (float) (this == BOX ? Math.sqrt(checked * (checked + 1) / 3) : checked / 3);
    }
}
