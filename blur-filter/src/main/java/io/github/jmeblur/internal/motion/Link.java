package io.github.jmeblur.internal.motion;

/** What a new pose has to do with the one that was taken before it. */
enum Link {
    /** Nothing: the motion is not known. */
    BROKEN,
    /** It is that of the next frame, so the difference is motion. */
    FOLLOWS,
    /** The motion stays as it was, whatever the pose. */
    HELD
}
