package io.github.jmeblur.internal.motion;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial;
import io.github.jmeblur.internal.motion.Pace.Step;

/** The camera in this frame and the last, and how it moves. Its turning, travel and zoom each have their own gait. */
final class CameraHistory {
    /** What has led to this frame. */
    enum Arrival {
        MOTION,
        /** Its place has jumped a long way. That is a cut, unless the world has been shifted with it. */
        LEAP,
        CUT
    }

    /** Any more in one frame is a cut. */
    private static final double MOST_TURN = Math.toRadians(45);

    private final Gait turning = new Gait();
    private final Gait travel = new Gait();
    private final Gait zooming = new Gait();
    private final CameraMotion motion = new CameraMotion();
    private final Vector3f step = new Vector3f();
    private final Vector3f axis = new Vector3f();
    private final Matrix4f scratch = new Matrix4f();
    private final Matrix4f rotation = new Matrix4f();
    private CameraPose now = new CameraPose();
    private CameraPose last = new CameraPose();
    private float seconds;
    private boolean coasts;
    private boolean jumped;

    /** Takes the camera of a new frame, which lasts so long. */
    Arrival advance(Camera camera, Link link, float frameSeconds) {
        CameraPose oldest = last;
        last = now;
        now = oldest;
        now.set(camera);
        seconds = frameSeconds;
        coasts = false;
        jumped = false;
        if (link == Link.BROKEN) {
            turning.forget();
            travel.forget();
            zooming.forget();
            return Arrival.CUT;
        }
        if (link == Link.HELD) {
            return Arrival.MOTION;
        }
        motion.pivot.set(now.location);
        boolean turnsOn = advanceTurn();
        boolean zoomsOn = advanceZoom();
        boolean travelsOn = advanceTravel();
        return !turnsOn || !zoomsOn ? Arrival.CUT : travelsOn ? Arrival.MOTION : Arrival.LEAP;
    }

    CameraPose now() {
        return now;
    }

    CameraPose last() {
        return last;
    }

    CameraMotion motion() {
        return motion;
    }

    float seconds() {
        return seconds;
    }

    /** Whether some of its motion goes on through a gap between two steps. */
    boolean coasts() {
        return coasts;
    }

    /** Whether its place has jumped, so that it goes on as it did before. */
    boolean hasJumped() {
        return jumped;
    }

    /** Whether something that has gone so far in this frame has about kept its place beside the camera. */
    boolean cameAlong(float x, float y, float z) {
        return 16 * axis.set(x, y, z).addLocal(step).lengthSquared() < step.lengthSquared();
    }

    /** How many view heights a unit covers where a spatial is nearest, and so where a smear of it is longest. */
    double viewHeightsAt(Spatial spatial) {
        BoundingVolume bound = spatial.getWorldBound();
        return now.viewHeightsAt(bound == null ? 0 : bound.distanceToEdge(now.location));
    }

    /** Whether a spatial is longer than the view is high, where it is nearest. */
    boolean spansTheView(Spatial spatial) {
        BoundingVolume bound = spatial.getWorldBound();
        double radius = bound instanceof BoundingBox box
                ? box.getExtent(axis).length()
                : bound instanceof BoundingSphere sphere ? sphere.getRadius() : 0;
        return 2 * radius * viewHeightsAt(spatial) > 1;
    }

    /** The rotation's derivative, whose smears lie along the arcs that points follow. Returns false for a cut. */
    private boolean advanceTurn() {
        now.rotation.mult(scratch.set(last.rotation).transposeLocal(), rotation);
        // The axis times the sine of the angle.
        axis.set(rotation.m21 - rotation.m12, rotation.m02 - rotation.m20, rotation.m10 - rotation.m01)
                .multLocal(0.5f);
        double sine = axis.length();
        double angle = Math.atan2(sine, (rotation.m00 + rotation.m11 + rotation.m22 - 1) / 2);
        if (sine == 0) {
            motion.spin.multLocal(goesOn(turning) ? 1 : 0);
            return angle <= MOST_TURN;
        }
        // A hand on a mouse is jerky, so a hop counts as motion.
        Step kind = turning.step(angle, axis, now.viewHeightsPerRadian(), seconds);
        now.rotation.multNormalAcross(axis, motion.spin).multLocal((float) (angle / sine) * turning.rate());
        return kind != Step.LEAP && angle <= MOST_TURN;
    }

    /** Returns false for a cut. */
    private boolean advanceZoom() {
        if (now.projection.equals(last.projection)) {
            motion.zoom.multLocal(goesOn(zooming) ? 1 : 0);
            return true;
        }
        double zoomed = Math.abs(Math.log(Math.abs(now.projection.m11 / last.projection.m11)));
        Step kind = zooming.step(zoomed, Vector3f.ZERO, 1, seconds);
        if (kind == Step.MOTION) {
            Matrices.difference(now.projection, last.projection, zooming.rate(), scratch)
                    .mult(now.inverseProjection, motion.zoom);
        }
        return kind != Step.LEAP;
    }

    /** Returns false for a leap that is no setting back. */
    private boolean advanceTravel() {
        step.set(last.location).subtractLocal(now.location);
        if (step.lengthSquared() == 0) {
            motion.drift.multLocal(goesOn(travel) ? 1 : 0);
            return true;
        }
        // Depth is not known here.
        Step kind = travel.step(step.length(), step, now.viewHeightsAt(now.middleDistance), seconds);
        // A camera that circles its target is jerked along by a turn, and the two must cancel there.
        boolean jerked = turning.pace.wasSudden();
        jumped = kind == Step.LEAP || (kind == Step.HOP && !jerked);
        if (!jumped) {
            motion.drift.set(step).multLocal(travel.rate());
        }
        return kind != Step.LEAP || (travel.pace.wasSudden() && travel.pace.wentBack() && !jerked);
    }

    private boolean goesOn(Gait gait) {
        boolean goesOn = gait.coasts(seconds);
        coasts |= goesOn;
        return goesOn;
    }
}
