package io.github.jmeblur.internal.gpu;

/** How much memory an effect may hold, from what its last frames needed. */
final class BufferBudget {
    /** What has not been used for this long is let go. */
    static final int FRAMES = 120;

    private final long[] needs = new long[FRAMES];
    private int latest;

    /** Digests of the sizes that this frame and the last one asked for. */
    private long asked;

    private long askedBefore;

    /** Frames left until an animation counts as over, or 0 if there has been none. */
    private int untilRest;

    void ask(int width, int height) {
        asked = 31 * (31 * asked + width) + height;
    }

    /** Returns true once after each animation: just before the frame that should hold only what it needs. */
    boolean endFrame(long neededBytes) {
        latest = (latest + 1) % FRAMES;
        needs[latest] = neededBytes;
        if (asked != 0) {
            untilRest = asked == askedBefore || askedBefore == 0 ? untilRest : FRAMES - 1;
            askedBefore = asked;
            asked = 0;
        }
        if (untilRest == 0 || --untilRest > 0) {
            return false;
        }
        askedBefore = 0;
        return true;
    }

    /** Whether this is the first frame, or the first after an animation has come to rest. */
    boolean isFresh() {
        return askedBefore == 0;
    }

    /** Twice the dearest frame, which leaves room for the smaller buffers that a fade passes through. */
    long bytes() {
        long dearest = 0;
        for (long need : needs) {
            dearest = Math.max(dearest, need);
        }
        return 2 * dearest;
    }
}
