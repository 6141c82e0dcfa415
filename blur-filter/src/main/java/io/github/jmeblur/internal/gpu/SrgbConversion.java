package io.github.jmeblur.internal.gpu;

import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.texture.Image;

/** A change to each pixel's colour alone. */
enum SrgbConversion {
    NONE,
    /** From sRGB values to linear light. */
    DECODE,
    ENCODE;

    /** Sets up a pass of Convert.j3md, which stretches an image over the viewport. */
    Pass apply(Pass convert, Image image) {
        return convert.read("Source", image, Nearest)
                .setBoolean("DecodeSrgb", this == DECODE)
                .setBoolean("EncodeSrgb", this == ENCODE);
    }

    /** The value that this turns into the given one. */
    double before(double value) {
        return switch (this) {
            case NONE -> value;
            case DECODE -> 1.055 * Math.pow(value, 1 / 2.4) - 0.055;
            case ENCODE -> Math.pow((value + 0.055) / 1.055, 2.4);
        };
    }
}
