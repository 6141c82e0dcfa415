package io.github.jmeblur;

/** What a blur sees beyond the border of the picture. */
public enum EdgeMode {
    /** The border pixels, stretched outward. */
    CLAMP,
    /** The picture, reflected. */
    MIRROR,
    /** The opposite side of the picture, for results that tile. */
    REPEAT
}
