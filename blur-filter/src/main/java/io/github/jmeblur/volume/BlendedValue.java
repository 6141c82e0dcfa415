package io.github.jmeblur.volume;

/** One number of a filter's, which volumes change for a while and then give back. */
final class BlendedValue {
    /** The value that changes nothing in the picture, or NaN if there is none. */
    private final float neutral;

    /** The blend so far is the filter's own value times what is kept, plus what is added. */
    private double kept;

    private double added;
    private float own;

    /** What the filter was last given, or NaN while it has its own value. */
    private float given = Float.NaN;

    BlendedValue(float neutral) {
        this.neutral = neutral;
    }

    void restart() {
        kept = 1;
        added = 0;
    }

    void moveToward(float value, double share) {
        kept *= 1 - share;
        added = added * (1 - share) + value * share;
    }

    /** How much of the value the volumes decide, from 0 to 1. */
    double overridden() {
        return 1 - kept;
    }

    /** Whether the filter holds something other than what the last blend left there. */
    boolean differsFrom(float current) {
        return current != given;
    }

    /**
     * Returns what the filter should have now.
     *
     * @param isOwn whether the current value is the filter's own, which the game may set at any time
     * @param shown how far the filter's own value has faded in, from 0 to 1
     */
    float resolve(float current, boolean isOwn, double shown) {
        own = isOwn ? current : own;
        double base = shown < 1 && !Float.isNaN(neutral) ? neutral + (own - neutral) * shown : own;
        float value = (float) (base * kept + added);
        given = shown < 1 || kept < 1 ? value : Float.NaN;
        return value;
    }

    /** Resolves a number that is a whole property. */
    float resolve(float current, double shown) {
        return resolve(current, differsFrom(current), shown);
    }
}
