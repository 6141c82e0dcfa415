package io.github.jmeblur.volume;

/** One number of a filter's, which volumes change for a while and then give back. */
final class Borrowed {
    /** The blend so far is the filter's own value times what is kept, plus what is added. */
    private double kept;

    private double added;
    private float own;

    /** What the filter was last given, or NaN while it has its own value. */
    private float given = Float.NaN;

    void restart() {
        kept = 1;
        added = 0;
    }

    void moveToward(float value, double share) {
        kept *= 1 - share;
        added = added * (1 - share) + value * share;
    }

    boolean isChanged() {
        return kept < 1;
    }

    /** Whether the filter holds something other than what the last blend left there. */
    boolean differsFrom(float current) {
        return current != given;
    }

    /**
     * Returns what the filter should have now.
     *
     * @param isOwn whether the current value is the filter's own, which the game may set at any time
     */
    float resolve(float current, boolean isOwn) {
        own = isOwn ? current : own;
        float value = (float) (own * kept + added);
        given = isChanged() ? value : Float.NaN;
        return value;
    }
}
