package io.github.jmeblur.internal.motion;

/** Finds how much time a step stands for, where logic runs at a fixed rate and some frames bring no step. */
final class Cadence {
    /** In seconds. Logic at 10 Hz is the slowest that passes for motion. */
    private static final float LONGEST_GAP = 0.105f;

    /** So many steps without a gap end a fixed rate. */
    private static final int MEMORY = 8;

    private static final int MOST_AVERAGED = 12;

    /** The frame in which a step is due must not pass for a gap by rounding. */
    private static final float DUE = 0.98f;

    private float waited;
    private float period;
    private double length;
    private int averaged;
    private int stepsSinceGap;

    Cadence() {
        forget();
    }

    /** Takes a frame with no step, and returns whether the next is not yet due. */
    boolean coasts(float seconds) {
        waited += seconds;
        return hasGaps() && waited < DUE * period;
    }

    /** Takes a frame with a step, in any unit. */
    void step(double newLength, float seconds) {
        float interval = waited + seconds;
        if (waited == 0) {
            stepsSinceGap = Math.min(stepsSinceGap + 1, MEMORY);
        } else if (waited <= LONGEST_GAP && (hasGaps() || isLike(newLength, 2))) {
            stepsSinceGap = 0;
        } else {
            forget();
            period = seconds;
        }
        if (waited <= LONGEST_GAP) {
            // At 144 frames a second, equal steps at 60 Hz come two or three frames apart.
            boolean steady = hasGaps() && isLike(newLength, 1.25) && Math.abs(interval - period) <= 1.1f * seconds;
            averaged = steady ? Math.min(averaged + 1, MOST_AVERAGED) : 1;
            period = averaged == 1 ? interval : period + (interval - period) / averaged;
        }
        waited = 0;
        length = newLength;
    }

    /** In seconds, of the last step. */
    float period() {
        return period;
    }

    boolean hasGaps() {
        return stepsSinceGap < MEMORY;
    }

    void forget() {
        waited = Float.POSITIVE_INFINITY;
        averaged = 0;
        stepsSinceGap = MEMORY;
    }

    void set(Cadence other) {
        waited = other.waited;
        period = other.period;
        length = other.length;
        averaged = other.averaged;
        stepsSinceGap = other.stepsSinceGap;
    }

    private boolean isLike(double newLength, double ratio) {
        return newLength <= ratio * length && length <= ratio * newLength;
    }
}
