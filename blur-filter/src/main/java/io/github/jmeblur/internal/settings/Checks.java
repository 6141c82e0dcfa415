package io.github.jmeblur.internal.settings;

import org.jspecify.annotations.Nullable;

/** Argument checks whose messages name the property, the value and the range. */
public final class Checks {
    private Checks() {}

    public static float inRange(String name, float value, float min, float max) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(name + " is " + value + " but must be " + describe(min, max));
        }
        return value;
    }

    public static float finite(String name, float value) {
        return inRange(name, value, -Float.MAX_VALUE, Float.MAX_VALUE);
    }

    public static <T> T notNull(String name, @Nullable T value, String expected) {
        if (value == null) {
            throw new IllegalArgumentException(name + " is null but must be " + expected);
        }
        return value;
    }

    private static String describe(float min, float max) {
        if (min == Float.MIN_VALUE) {
            return "finite and above 0";
        }
        if (max < Float.MAX_VALUE) {
            return "from " + plain(min) + " to " + plain(max);
        }
        return min > -Float.MAX_VALUE ? "finite and " + plain(min) + " or more" : "finite";
    }

    private static String plain(float bound) {
        return bound == (int) bound ? Integer.toString((int) bound) : Float.toString(bound);
    }
}
