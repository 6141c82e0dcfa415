package io.github.jmeblur.internal.motion;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;

/**
 * Finds a point on the axis of a spin. Two poses cannot tell a wheel that rolls from one that tips over its rim, so it
 * is the point whose velocity changes least from step to step, by recursive least squares.
 */
final class Hub {
    /** How much of what the earlier steps have said is kept in each. */
    private static final float MEMORY = 0.6f;

    /** What a step of half a degree says: the fourth power of its angle. */
    private static final float LEAST_WEIGHT = 6e-9f;

    /** A step of nearly a whole turn says nothing, so in a fast spin what is known keeps this weight. */
    private static final float WEIGHT_WHEN_FAST = 0.5f;

    /** As a share of the model's size. A step that moves the hub further contradicts the others. */
    private static final float MOST_SHIFT = 0.1f;

    /** A collision spoils one step, and a jump two. */
    private static final int MOST_IGNORED = 2;

    /** In the model. */
    final Vector3f point = new Vector3f();

    /** From a point of the model to its velocity in the last step. A spoke may ride in one and not in the next. */
    private final Matrix4f lastInWorld = new Matrix4f();

    private final Matrix4f lastInView = new Matrix4f();

    private boolean knowsLast;
    private float weight;
    private int patience;

    /** Takes the step that the scratch has measured, and the scale that it holds. */
    void follow(boolean rides, double angle, float seconds, Spin.Scratch scratch) {
        Probe probe = rides ? scratch.inView : scratch.inWorld;
        if (weight == 0) {
            point.set(probe.centre);
        }
        if (knowsLast || weight == 0) {
            // With no step before, this finds the point that stands still.
            Matrix4f change = scratch.first.set(rides ? lastInView : lastInWorld);
            change.multLocal(knowsLast ? -seconds : 0);
            change.addLocal(probe.difference);
            correct(change, probe, angle > Spin.FAST ? WEIGHT_WHEN_FAST : 0, scratch);
        }
        if (angle < 1) {
            keepNear(probe, angle, scratch);
        }
        lastInWorld.set(scratch.inWorld.difference).multLocal(1 / seconds);
        lastInView.set(scratch.inView.difference).multLocal(1 / seconds);
        knowsLast = true;
    }

    /** Takes another's. The matrix leads from this model to that one. */
    void adopt(Hub carrier, Matrix4f local, Spin.Scratch scratch) {
        scratch.first.set(local).invertLocal().mult(carrier.point, point);
        carrier.lastInWorld.mult(local, lastInWorld);
        carrier.lastInView.mult(local, lastInView);
        knowsLast = carrier.knowsLast;
        weight = carrier.weight;
        patience = carrier.patience;
    }

    /** The next step cannot be compared with the last. */
    void loseTrack() {
        knowsLast = false;
    }

    void forget() {
        loseTrack();
        weight = 0;
        patience = 0;
    }

    /** The matrix leads from a point of the model to how much its step has changed. */
    private void correct(Matrix4f change, Probe probe, float leastTotal, Spin.Scratch scratch) {
        Vector3f scale = scratch.scale;
        Vector3f vector = scratch.vector;
        float size = vector.set(probe.extent).multLocal(scale).length();
        float own = Matrices.scaleOf(change, vector).divideLocal(scale).lengthSquared() / 2 + LEAST_WEIGHT;
        change.multNormalAcross(change.mult(point, vector), vector).divideLocal(scale);
        boolean agrees = vector.length() <= MOST_SHIFT * size * Math.max(own, leastTotal);
        if (!agrees && patience > 0) {
            patience--;
            return;
        }
        float total = Math.max(own + (agrees ? MEMORY * weight : 0), leastTotal);
        point.subtractLocal(vector.divideLocal(scale).divideLocal(total));
        weight = knowsLast ? total : LEAST_WEIGHT;
        patience = agrees && knowsLast ? MOST_IGNORED : 0;
    }

    /** A jolt of something that hardly turns would put its hub far away, and bend its way too much. */
    private void keepNear(Probe probe, double angle, Spin.Scratch scratch) {
        Vector3f away = point.subtractLocal(probe.centre);
        double furthest = 2 * (probe.longest() + probe.atCentre.length()) / angle;
        double distance = scratch.vector.set(away).multLocal(scratch.scale).length();
        away.multLocal(distance > furthest ? (float) (furthest / distance) : 1).addLocal(probe.centre);
    }
}
