package io.github.jmeblur.internal.motion;

import com.jme3.math.Vector3f;

/**
 * Tells a jump from fast motion. Both cover much ground in a frame, but what really moves so fast was already on its
 * way. A bullet thus loses the blur of its first frame, and no more.
 */
final class Pace {
    enum Step {
        MOTION,
        /** Far more than the motion before it, as when an endless road is set back. */
        HOP,
        /** More than anything starts off with. */
        LEAP
    }

    /** In view heights a second. It is a quarter of the view in a frame at 60 Hz. */
    private static final double FASTEST_START = 15;

    /** In view heights. However long a frame is, nothing starts off with more. */
    private static final double LONGEST_START = 0.5;

    /** As a share of the longest start. The smear of a smaller hop is no flash. */
    private static final double LEAST_HOP = 0.1;

    /** How many times its last speed is sudden. Half of it will do for a step back. */
    private static final double SUDDEN = 4;

    /** In view heights. What has only just come into view may have any speed, but a smear is of no use beyond this. */
    private static final double LONGEST_FIRST_STEP = 1;

    /** In seconds. The motion of a longer frame may be handed on late, so its speed is no measure for a hop. */
    private static final double LONGEST_MEASURE = 0.11;

    private final Vector3f heading = new Vector3f();
    private boolean known;
    private double speed;
    private boolean underWay;
    private boolean sudden;
    private float straightness;

    /**
     * Takes a step.
     *
     * @param direction of any length; zero if it has none
     * @param viewHeights how many a unit of the length covers
     */
    Step judge(double length, Vector3f direction, double viewHeights, float seconds) {
        straightness = heading.dot(direction) / Math.max(heading.length() * direction.length(), Float.MIN_NORMAL);
        sudden = known && length > (straightness < 0 ? SUDDEN / 2 : SUDDEN) * speed * seconds;
        double longest = known ? Math.min(FASTEST_START * seconds, LONGEST_START) : LONGEST_FIRST_STEP;
        double seen = sudden || !known ? length * viewHeights : 0;
        Step step = seen > longest ? Step.LEAP : underWay && seen > LEAST_HOP * longest ? Step.HOP : Step.MOTION;
        known = true;
        speed = length / seconds;
        underWay = length > 0 && seconds <= LONGEST_MEASURE;
        heading.set(direction);
        return step;
    }

    /** Whether the last step was far faster than the one before, however small it was. */
    boolean wasSudden() {
        return sudden;
    }

    /** Whether the last step went straight against the one before. */
    boolean wentBack() {
        return straightness < -0.95f;
    }

    void rest() {
        forget();
        known = true;
    }

    void forget() {
        known = false;
        underWay = false;
        sudden = false;
        speed = 0;
        heading.zero();
    }
}
