package io.github.jmeblur;

/** Trades accuracy for cost. It never changes how strong the blur is. */
public enum BlurQuality {
    /** At most 10 texture samples per pixel in a pass. */
    LOW,
    /** At most 30 texture samples per pixel in a pass. */
    MEDIUM,
    /** At most 100 texture samples per pixel in a pass. */
    HIGH
}
