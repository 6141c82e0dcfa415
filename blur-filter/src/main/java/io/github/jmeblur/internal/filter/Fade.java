package io.github.jmeblur.internal.filter;

import io.github.jmeblur.internal.settings.Checks;
import io.github.jmeblur.internal.settings.FloatSetting;

/** Eases a number to a target. It depends on elapsed time alone, so the frame rate does not matter. */
public final class Fade {
    private final FloatSetting value;
    private float start;
    private float target;
    private double duration;
    private double elapsed;

    /** Whether the last request still holds: it is under way, or has arrived and nothing has moved the value since. */
    private boolean standing;

    public Fade(FloatSetting value) {
        this.value = value;
    }

    public void start(float newTarget, float seconds) {
        value.check(newTarget);
        Checks.inRange("seconds", seconds, 0, Float.MAX_VALUE);
        // A game may ask in every frame. Starting again each time would never arrive.
        if (standing && newTarget == target && seconds == duration) {
            return;
        }
        standing = true;
        duration = seconds;
        elapsed = 0;
        start = value.get();
        target = newTarget;
        if (seconds == 0) {
            value.set(target);
        }
    }

    public void cancel() {
        elapsed = duration;
        standing = false;
    }

    public boolean isRunning() {
        return elapsed < duration;
    }

    public void advance(float seconds) {
        if (isRunning() && seconds > 0) {
            elapsed += seconds;
            double progress = elapsed / duration;
            double eased = progress * progress * (3 - 2 * progress);
            value.set(isRunning() ? (float) (start * (1 - eased) + target * eased) : target);
        }
    }
}
