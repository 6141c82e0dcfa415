package io.github.jmeblur.internal.settings;

import io.github.jmeblur.BlurQuality;

/** What each quality promises, without adding a method to the public enum. */
public final class SampleLimit {
    private SampleLimit() {}

    /** The most samples for a pixel in one pass. */
    public static int of(BlurQuality quality) {
        return switch (quality) {
            case LOW -> 10;
            case MEDIUM -> 30;
            case HIGH -> 100;
        };
    }
}
