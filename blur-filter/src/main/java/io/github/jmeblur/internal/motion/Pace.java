package io.github.jmeblur.internal.motion;

/**
 * Tells a teleport from fast motion. Both cover much ground in a frame, but what really moves so fast was already on
 * its way. A bullet thus loses the blur of its first frame, and no more.
 */
final class Pace {
    /** In view heights a second. It is a quarter of the view in a frame at 60 Hz. */
    private static final double FASTEST_START = 15;

    /** In view heights. However long a frame is, nothing starts off with more. */
    private static final double LONGEST_START = 0.5;

    /** How many times its last speed counts as a start. */
    private static final double SUDDEN = 4;

    /** In view heights. What has only just come into view may have any speed, but a smear is of no use beyond this. */
    private static final double LONGEST_FIRST_STEP = 1;

    private boolean known;
    private double speed;

    /** Takes one frame's step, in view heights, and returns whether that was a teleport. */
    boolean jumps(double step, float seconds) {
        double usual = Math.max(Math.min(FASTEST_START * seconds, LONGEST_START), SUDDEN * speed * seconds);
        boolean jumps = step > (known ? usual : LONGEST_FIRST_STEP);
        if (seconds > 0) {
            known = true;
            speed = step / seconds;
        }
        return jumps;
    }

    void forget() {
        known = false;
    }
}
