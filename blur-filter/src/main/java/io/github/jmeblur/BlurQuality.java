package io.github.jmeblur;

/**
 * Trades accuracy for cost. It never changes how strong the blur is. A {@link LensBlurFilter} has no cap on samples,
 * and gathers from a quarter, half or all of the view's size instead. A {@link MotionBlurFilter} counts
 * samples of colour, beside each of which it may look up velocities. A {@link ZoomBlurFilter} counts likewise.
 * A {@link GlowFilter} has no cap either, and takes finer grids and longer tails instead.
 */
public enum BlurQuality {
    /** At most 10 texture samples per pixel in a pass. */
    LOW,
    /** At most 30 texture samples per pixel in a pass. */
    MEDIUM,
    /** At most 100 texture samples per pixel in a pass. */
    HIGH
}
