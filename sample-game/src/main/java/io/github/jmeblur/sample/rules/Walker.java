package io.github.jmeblur.sample.rules;

import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;

/** The player's body. At heading 0 it faces -z, and a positive heading turns it left. */
public final class Walker {
    public static final float SPEED = 4;

    static final float RADIUS = 0.45f;

    private static final float EYE_HEIGHT = 1.7f;
    private static final float HIGHEST = 14;
    private static final float STEEPEST = 1.3f;

    /** Shorter than the body is wide, so that no step jumps an obstacle. */
    private static final float LONGEST_STEP = 0.2f;

    private final Vector2f position = new Vector2f(0, 13);
    private float height = EYE_HEIGHT;
    private float heading;
    private float pitch = 0.08f;

    public Vector2f position() {
        return position.clone();
    }

    public Vector3f eye() {
        return new Vector3f(position.x, height, position.y);
    }

    public float heading() {
        return heading;
    }

    public float pitch() {
        return pitch;
    }

    public void place(float x, float z, float newHeading, float newPitch) {
        position.set(x, z);
        height = EYE_HEIGHT;
        heading = newHeading;
        pitch = newPitch;
    }

    public void look(float left, float up) {
        heading += left;
        pitch = FastMath.clamp(pitch + up, -STEEPEST, STEEPEST);
    }

    public void rise(float distance) {
        height = FastMath.clamp(height + distance, RADIUS, HIGHEST);
    }

    /** Walks in a direction given as (right, forward), sliding along whatever is in the way. */
    void walk(Vector2f direction, float distance) {
        int steps = (int) Math.ceil(distance / LONGEST_STEP);
        Vector2f step =
                new Vector2f(direction.x, -direction.y).normalizeLocal().multLocal(distance / Math.max(1, steps));
        step.rotateAroundOrigin(heading, true);
        float limit = Layout.HALF_SIZE - RADIUS;
        for (int i = 0; i < steps; i++) {
            position.addLocal(step);
            Layout.OBSTACLES.forEach(this::leave);
            position.set(FastMath.clamp(position.x, -limit, limit), FastMath.clamp(position.y, -limit, limit));
        }
    }

    private void leave(Layout.Obstacle obstacle) {
        Vector2f away = position.subtract(obstacle.nearest(position));
        float overlap = obstacle.radius() + RADIUS - away.length();
        if (overlap > 0) {
            position.addLocal(away.normalizeLocal().multLocal(overlap));
        }
    }
}
