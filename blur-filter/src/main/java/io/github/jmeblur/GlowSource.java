package io.github.jmeblur;

/** Where a {@link GlowFilter} takes its light from. */
public enum GlowSource {
    /** The pixels that are brighter than the threshold. */
    PICTURE,
    /** What materials draw in their {@code Glow} technique, and what {@link GlowFilter#setGlow} has marked. */
    OBJECTS,
    /** The sum of the two. */
    BOTH
}
