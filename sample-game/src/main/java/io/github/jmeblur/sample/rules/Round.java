package io.github.jmeblur.sample.rules;

import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import java.util.BitSet;
import java.util.stream.IntStream;

/** One try: gather every light before the clock runs out. A shade's touch costs time. */
public final class Round {
    public static final int SHADES = 3;

    static final float SECONDS = 60;
    static final float HIT_COST = 5;

    private static final float SHADE_SPEED = 3.2f;
    private static final float REACH = 1.2f;
    private static final float SAFE_SECONDS = 2;

    private final BitSet gathered = new BitSet();
    private float elapsed;
    private float safeUntil;
    private int hits;

    public void advance(float seconds, Vector2f player) {
        if (isOver()) {
            return;
        }
        elapsed += seconds;
        for (int i = 0; i < Layout.LIGHTS.size(); i++) {
            if (Layout.LIGHTS.get(i).distance(player) < REACH) {
                gathered.set(i);
            }
        }
        if (elapsed >= safeUntil && IntStream.range(0, SHADES).anyMatch(i -> shade(i).distance(player) < REACH)) {
            hits++;
            safeUntil = elapsed + SAFE_SECONDS;
        }
    }

    /** Shades circle the fountain, each at its own distance, and neighbours in opposite directions. */
    public Vector2f shade(int index) {
        float radius = 4 + 3.6f * index;
        float angle = 2.4f * index - 0.6f + elapsed * sense(index) * SHADE_SPEED / radius;
        return new Vector2f(radius * FastMath.cos(angle), radius * FastMath.sin(angle));
    }

    /** The way that a shade is going, as a unit vector. */
    public Vector2f shadeDirection(int index) {
        Vector2f outward = shade(index).normalizeLocal();
        return new Vector2f(-outward.y, outward.x).multLocal(sense(index));
    }

    public boolean isGathered(int light) {
        return gathered.get(light);
    }

    public int lights() {
        return gathered.cardinality();
    }

    public int hits() {
        return hits;
    }

    public float elapsed() {
        return elapsed;
    }

    public int secondsLeft() {
        return (int) Math.ceil(Math.max(0, SECONDS - elapsed - hits * HIT_COST));
    }

    public boolean isWon() {
        return lights() == Layout.LIGHTS.size();
    }

    public boolean isOver() {
        return isWon() || secondsLeft() == 0;
    }

    public int score() {
        return 100 * lights() + (isWon() ? 10 * secondsLeft() : 0);
    }

    private static int sense(int shade) {
        return shade % 2 == 0 ? 1 : -1;
    }
}
