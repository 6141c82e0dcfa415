package io.github.jmeblur.sample.rules;

/** What the player is doing. */
public enum Mode {
    TITLE,
    PLAYING,
    PAUSED,
    ENDED,
    PHOTO,
    SETTINGS,
    GUIDE;

    /** Whether keys and mouse move the camera. */
    public boolean isWalking() {
        return this == PLAYING || this == PHOTO;
    }
}
