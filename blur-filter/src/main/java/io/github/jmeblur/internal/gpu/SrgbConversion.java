package io.github.jmeblur.internal.gpu;

/** A change to each pixel's colour alone. */
public enum SrgbConversion {
    NONE,
    /** From sRGB values to linear light. */
    DECODE,
    ENCODE;

    /** The value that this turns into the given one. */
    double before(double value) {
        return switch (this) {
            case NONE -> value;
            case DECODE -> 1.055 * Math.pow(value, 1 / 2.4) - 0.055;
            case ENCODE -> Math.pow((value + 0.055) / 1.055, 2.4);
        };
    }
}
