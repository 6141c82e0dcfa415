package io.github.jmeblur.internal.motion;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;

/**
 * How a spatial turns round an axis that is fixed in its model. Two poses cannot tell half a turn from one and a half,
 * so the angle is the one that is nearest to that of the step before.
 */
final class Spin {
    private static final double WHOLE_TURN = 2 * Math.PI;

    /** A smaller step is not worth telling from its chord. */
    private static final double LEAST_ANGLE = Math.toRadians(0.25);

    /** A step of nearly a whole turn says little of its axis, so from here on the earlier steps count too. */
    static final double FAST = Math.toRadians(120);

    /** Things stop more abruptly than they start, so the angle is looked for this much short of the last. */
    private static final double BRAKING = Math.toRadians(60);

    /** The sine of half of the most that an axis may be steered by in a step, and still be the same. */
    private static final float MOST_SWING = 0.35f;

    /** Of unit length, along the model's axes. */
    private final Vector3f axis = new Vector3f(Vector3f.UNIT_X);

    private final Hub hub = new Hub();

    /** In radians a second. */
    private double rate;

    /** In radians: how much longer the last step was than expected. */
    private double surprise;

    /** What all spins of a view work in. */
    static final class Scratch {
        final Probe inWorld = new Probe();
        final Probe inView = new Probe();
        final Turn turn = new Turn();
        final Vector3f scale = new Vector3f();
        final Vector3f vector = new Vector3f();
        final Matrix4f first = new Matrix4f();
        final Matrix4f second = new Matrix4f();
    }

    double rate() {
        return rate;
    }

    /** Whether a step of this length should end in the pose that it starts from, and so look like no step. */
    boolean comesFullCircle(float seconds) {
        double expected = Math.abs(rate * seconds);
        double turns = Math.rint(expected / WHOLE_TURN);
        double allowed = Math.min(2 * Math.abs(surprise) + 4 * LEAST_ANGLE, BRAKING);
        return turns > 0 && Math.abs(expected - turns * WHOLE_TURN) <= allowed;
    }

    /**
     * Takes the step and the turn that the scratch has measured.
     *
     * @param chord from a point of the model to its step, along the world's axes; it is left with what is no spin
     * @param rides whether both are as the camera sees them
     */
    void step(Matrix4f world, Matrix4f chord, boolean rides, float seconds, Scratch scratch) {
        double expected = rate * seconds;
        double angle = findAngle(scratch.turn, expected, comesFullCircle(seconds), scratch.vector);
        surprise = angle - expected;
        if (angle == 0) {
            stop();
            return;
        }
        rate = angle / seconds;
        Matrices.scaleOf(world, scratch.scale);
        hub.follow(rides, Math.abs(angle), seconds, scratch);

        // The last pose, turned on by the angle, differs from this one by the hub's way and the axis's swing alone.
        Matrices.roundAxis(axis, -Math.sin(angle), Math.cos(angle) - 1, scratch.first, scratch.second);
        inModel(scratch.second, scratch);
        Matrices.difference(world, chord, 1, scratch.first);
        chord.addLocal(scratch.first.multLocal(scratch.second));
    }

    /** Adds a share of its velocity to a matrix from a point of the model to its velocity. */
    void addTo(Matrix4f velocity, Matrix4f world, double share, Scratch scratch) {
        Matrices.scaleOf(world, scratch.scale);
        Matrices.crossing(scratch.vector.set(axis).multLocal((float) (share * rate)), scratch.second);
        velocity.addLocal(world.mult(inModel(scratch.second, scratch), scratch.first));
    }

    /** Where a matrix puts the axis, and a point on it. Seen from its tip, a positive rate is anticlockwise. */
    void place(Matrix4f matrix, Vector3f placedAxis, Vector3f placedHub, Scratch scratch) {
        Matrix4f axes = Matrices.axesOf(matrix, scratch.first);
        axes.multNormal(axis, placedAxis).multLocal(axes.determinant()).normalizeLocal();
        matrix.mult(hub.point, placedHub);
    }

    /** Turns with another, which has the second matrix. The third leads from this model to that one. */
    void adopt(Spin carrier, Matrix4f world, Matrix4f carriersWorld, Matrix4f local, Scratch scratch) {
        carrier.place(carriersWorld, axis, scratch.vector, scratch);
        Matrix4f axes = Matrices.axesOf(world, scratch.first);
        axes.multNormalAcross(axis, axis).multLocal(axes.determinant()).normalizeLocal();
        hub.adopt(carrier.hub, local, scratch);
        rate = carrier.rate;
        surprise = carrier.surprise;
    }

    /** The next step cannot be compared with the last. The rate stays, as a guess at its whole turns. */
    void loseTrack() {
        hub.loseTrack();
    }

    void stop() {
        hub.forget();
        rate = 0;
    }

    /** Sets the axis too. */
    private double findAngle(Turn turn, double expected, boolean mayLookStill, Vector3f swing) {
        float along = turn.vector.dot(axis);
        swing.scaleAdd(-along, axis, turn.vector);
        if (Math.abs(expected) > FAST && swing.length() < MOST_SWING) {
            double twist = turn.twistRound(axis);
            if (Math.abs(twist) < LEAST_ANGLE && !mayLookStill) {
                return 0;
            }
            // Steering leans a step's axis to one side, which goes round in the model and so evens out.
            axis.addLocal(swing.multLocal(along / 2)).normalizeLocal();
            double likely = expected - Math.copySign(BRAKING, expected);
            return twist + WHOLE_TURN * Math.rint((likely - twist) / WHOLE_TURN);
        }
        double angle = turn.angle();
        if (angle < LEAST_ANGLE) {
            return 0;
        }
        axis.set(turn.vector).normalizeLocal();
        return angle;
    }

    /** Makes a linear map along the model's axes one of the model's own points, with the hub for its origin. */
    private Matrix4f inModel(Matrix4f map, Scratch scratch) {
        Vector3f scale = scratch.scale;
        map.m01 *= scale.y / scale.x;
        map.m02 *= scale.z / scale.x;
        map.m10 *= scale.x / scale.y;
        map.m12 *= scale.z / scale.y;
        map.m20 *= scale.x / scale.z;
        map.m21 *= scale.y / scale.z;
        map.setTranslation(map.multNormal(hub.point, scratch.vector).negateLocal());
        return map;
    }
}
