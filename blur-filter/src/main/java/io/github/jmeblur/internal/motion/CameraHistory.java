package io.github.jmeblur.internal.motion;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import io.github.jmeblur.internal.gpu.Pass;

/** The camera in this frame and the last, and what that does to a point that stands still. */
final class CameraHistory {
    /** Any more in one frame is a cut. */
    private static final double MOST_TURN = Math.toRadians(45);

    private final Pace pace = new Pace();
    private final Matrix4f inverseProjection = new Matrix4f();

    /** These two are parts of the change that Camera.glsllib describes. */
    private final Matrix4f turn = new Matrix4f();

    private final Matrix4f movement = new Matrix4f();
    private final Vector3f step = new Vector3f();
    private final Matrix4f scratch = new Matrix4f();
    private final Matrix4f sum = new Matrix4f();
    private Pose now = new Pose();
    private Pose last = new Pose();
    private boolean turned;
    private boolean moved;

    private static final class Pose {
        final Matrix4f view = new Matrix4f();
        final Matrix4f projection = new Matrix4f();
        final Matrix4f viewProjection = new Matrix4f();
        final Vector3f location = new Vector3f();
    }

    /**
     * Takes the camera of a new frame, and returns false if it has jumped there.
     *
     * @param follows whether the frame that was taken last is the one before this
     */
    boolean advance(Camera camera, float seconds, boolean follows) {
        Pose oldest = last;
        last = now;
        now = oldest;
        now.view.set(camera.getViewMatrix());
        now.projection.set(camera.getProjectionMatrix());
        now.viewProjection.set(camera.getViewProjectionMatrix());
        now.location.set(camera.getLocation());
        if (!follows) {
            pace.forget();
            return false;
        }
        inverseProjection.set(now.projection).invertLocal();
        double angle = findTurn();
        findMovement();
        turned = angle > 0;
        moved = step.lengthSquared() > 0 || !now.projection.equals(last.projection);

        // Depth is not known here, so a step is judged halfway through the frustum, as ratios go.
        double distance = Math.sqrt(Math.abs((double) camera.getFrustumNear() * camera.getFrustumFar()));
        double zoomed = Math.abs(Math.log(Math.abs(now.projection.m11 / last.projection.m11)));
        return !pace.jumps(inViewHeights(step.length(), distance) + zoomed, seconds) && angle <= MOST_TURN;
    }

    boolean hasTurned() {
        return turned;
    }

    /** A zoom counts. */
    boolean hasMoved() {
        return moved;
    }

    boolean isStill() {
        return !turned && !moved;
    }

    Matrix4f viewProjection() {
        return now.viewProjection;
    }

    Matrix4f lastViewProjection() {
        return last.viewProjection;
    }

    /**
     * How far a point has gone, in view heights: through the world, or as the camera sees it if that is less. What the
     * camera holds or follows has so gone nowhere. Both points are overwritten.
     *
     * @param radius of the thing that the point stands for, most of which is that far away however near the point is
     */
    double stepOf(Vector3f from, Vector3f to, float radius) {
        float inWorld = from.distance(to);
        float inView = last.view.mult(from, from).distance(now.view.mult(to, to));
        return inViewHeights(Math.min(inWorld, inView), Math.max(radius, to.length()));
    }

    /** Sets the changes that Camera.glsllib reads. */
    Pass setChanges(Pass pass, MotionSettings settings) {
        pass.setMatrix("CameraChange", change(1, 1));
        return pass.setMatrix(
                "ScaledCameraChange", change(settings.cameraRotationScale.get(), settings.cameraMovementScale.get()));
    }

    /** The depth of a point infinitely far away, or 0 in a parallel projection, which has none. */
    double infiniteDepth() {
        return now.projection.m32 == 0 ? 0 : (1 + (double) now.projection.m22 / now.projection.m32) / 2;
    }

    private Matrix4f change(float rotationScale, float movementScale) {
        sum.set(turn).multLocal(rotationScale);
        scratch.set(movement).multLocal(movementScale);
        sum.addLocal(scratch);
        return sum;
    }

    /** The rotation's derivative, whose smears lie along the arcs that points follow. Returns the angle. */
    private double findTurn() {
        turn.set(last.view).setTranslation(0, 0, 0);
        Matrix4f rotation = now.view.mult(turn.transposeLocal(), scratch);
        // The axis times the sine of the angle.
        float x = (rotation.m21 - rotation.m12) / 2;
        float y = (rotation.m02 - rotation.m20) / 2;
        float z = (rotation.m10 - rotation.m01) / 2;
        double sine = Math.sqrt(x * x + y * y + z * z);
        double angle = Math.atan2(sine, (rotation.m00 + rotation.m11 + rotation.m22 - 1) / 2);
        scratch.zero();
        scratch.m21 = x;
        scratch.m02 = y;
        scratch.m10 = z;
        scratch.m12 = -x;
        scratch.m20 = -y;
        scratch.m01 = -z;
        scratch.multLocal(sine > 0 ? (float) (angle / sine) : 0);
        now.projection.mult(scratch, turn).multLocal(inverseProjection);
        return angle;
    }

    /** Travel and zoom. */
    private void findMovement() {
        now.view.multNormal(step.set(last.location).subtractLocal(now.location), step);
        scratch.zero().setTranslation(step);
        now.projection.mult(scratch, movement);
        scratch.set(last.projection).multLocal(-1);
        scratch.addLocal(now.projection);
        movement.addLocal(scratch);
        movement.multLocal(inverseProjection);
    }

    private double inViewHeights(double length, double distance) {
        Matrix4f projection = now.projection;
        return length * Math.abs(projection.m11) / 2 / (Math.abs(projection.m32) * distance + projection.m33);
    }
}
