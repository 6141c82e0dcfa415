package io.github.jmeblur.internal.gpu;

/** How much memory the pool may hold, from what its recent frames needed. */
final class BufferBudget {
    private static final int MOST_FRAMES = (int) (IdleTime.LIMIT_NANOS / FrameClock.LEAST_FRAME_NANOS) + 1;

    /** So little is not worth a hitch to save. */
    private static final long SMALL_BYTES = 1 << 20;

    private final long[] allowances = new long[MOST_FRAMES];
    private final long[] startTimes = new long[MOST_FRAMES];
    private int latest;
    private long now;

    private long used;
    private long taken;
    private long mostTaken;

    /** @param firstUse how many of the bytes this frame has not had before */
    void take(long bytes, long firstUse) {
        used += firstUse;
        taken += bytes;
        mostTaken = Math.max(mostTaken, taken);
    }

    void giveBack(long bytes) {
        taken -= bytes;
    }

    void endFrame(long nanos) {
        latest = (latest + 1) % MOST_FRAMES;
        allowances[latest] = allowance();
        startTimes[latest] = now;
        now += nanos;
        used = 0;
        mostTaken = 0;
    }

    boolean allows(long bytes) {
        boolean allows = bytes <= Math.max(allowance(), allowances[latest]);
        for (int i = 0; i < MOST_FRAMES && !allows; i++) {
            allows = bytes <= allowances[i] && now - startTimes[i] < IdleTime.LIMIT_NANOS;
        }
        return allows;
    }

    /** What this frame used, and for the other sizes that a fade passes through, as much again as it had at once. */
    private long allowance() {
        return used + Math.min(used, Math.max(mostTaken, SMALL_BYTES));
    }
}
