package io.github.jmeblur.internal.gpu;

import java.util.concurrent.TimeUnit;

/** How long something on the GPU has gone unused. */
final class IdleTime {
    /** What has not been used for this long is freed. */
    static final long LIMIT_NANOS = TimeUnit.SECONDS.toNanos(4);

    private boolean used;
    private boolean usedBefore;
    private long nanos;

    void use() {
        used = true;
    }

    /** Whether it was used in this frame or the last. */
    boolean isInUse() {
        return used || usedBefore;
    }

    long nanos() {
        return used ? 0 : nanos;
    }

    /** Ends a frame, and says whether the time is up. One long frame is not enough, if it was used in that. */
    boolean expiresAfter(long frameNanos) {
        nanos = nanos() + frameNanos;
        boolean expires = !used && nanos >= LIMIT_NANOS;
        usedBefore = used;
        used = false;
        return expires;
    }
}
