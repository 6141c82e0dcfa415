package io.github.jmeblur;

/** How a {@link FocusBlurFilter} measures the distance d of a pixel, with {@code p = 2 * (uv - center)}. */
public enum FocusShape {
    /** The length of p: a sharp centre and blurred edges. */
    RADIAL,
    /** The distance from a line through the centre: tilt-shift. */
    BAND,
    /** The same, but negative on one side; at angle 0 the blur grows upward. */
    GRADIENT,
    /** The red channel of the strength map. */
    MAP
}
