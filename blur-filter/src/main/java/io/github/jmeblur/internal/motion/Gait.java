package io.github.jmeblur.internal.motion;

import com.jme3.math.Vector3f;

/** How one quantity changes from frame to frame: how often it steps, and how far. */
final class Gait {
    final Cadence cadence = new Cadence();
    final Pace pace = new Pace();

    /** Takes a frame with no step, and returns whether the last motion goes on through it. */
    boolean coasts(float seconds) {
        boolean coasts = cadence.coasts(seconds);
        if (!coasts) {
            pace.rest();
        }
        return coasts;
    }

    /** Takes a frame with a step, as {@link Pace#judge} does. */
    Pace.Step step(double length, Vector3f direction, double viewHeights, float seconds) {
        cadence.step(length, seconds);
        return pace.judge(length, direction, viewHeights, cadence.period());
    }

    /** What turns the last step into a change per second. */
    float rate() {
        return 1 / cadence.period();
    }

    void forget() {
        cadence.forget();
        pace.forget();
    }
}
