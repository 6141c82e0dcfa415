package io.github.jmeblur.internal.motion;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import io.github.jmeblur.internal.gpu.Pass;

/**
 * How what stands still seems to move, per second, because the camera does. It is kept along the world's axes, so it
 * can be looked at from elsewhere while it is held.
 */
final class CameraMotion {
    /** In radians, round the pivot. */
    final Vector3f spin = new Vector3f();

    final Vector3f pivot = new Vector3f();
    final Vector3f drift = new Vector3f();

    /** From a position in clip space to its change. */
    final Matrix4f zoom = new Matrix4f().zero();

    private final Vector3f vector = new Vector3f();
    private final Vector3f corner = new Vector3f();
    private final Matrix4f turn = new Matrix4f();
    private final Matrix4f movement = new Matrix4f();
    private final Matrix4f scratch = new Matrix4f();
    private final Matrix4f sum = new Matrix4f();

    void stop() {
        spin.zero();
        drift.zero();
        zoom.zero();
    }

    boolean turns() {
        return spin.lengthSquared() > 0;
    }

    /** A zoom counts. */
    boolean moves() {
        return drift.lengthSquared() > 0 || !Matrices.isZero(zoom);
    }

    boolean isStill() {
        return !turns() && !moves();
    }

    boolean isAlikeAtAnyDepth(CameraPose pose) {
        return drift.lengthSquared() == 0 && pivot.equals(pose.location) && pose.projection.m32 != 0;
    }

    /** From a point of a model that stands still to its velocity relative to the camera, with no zoom. */
    Matrix4f velocityOf(Matrix4f world, Matrix4f store) {
        store.set(world).setTranslation(world.m03 - pivot.x, world.m13 - pivot.y, world.m23 - pivot.z);
        Matrices.crossColumns(spin, store);
        store.setTranslation(store.m03 + drift.x, store.m13 + drift.y, store.m23 + drift.z);
        return store;
    }

    /** Sets the changes that Camera.glsllib reads. */
    Pass setChanges(Pass pass, CameraPose pose, MotionSettings settings) {
        Matrices.crossing(pose.rotation.multNormal(spin, vector), scratch);
        pose.rotation.multNormal(vector.set(pose.location).subtractLocal(pivot), vector);
        scratch.setTranslation(scratch.multNormal(vector, vector));
        pose.projection.mult(scratch, turn).multLocal(pose.inverseProjection);

        scratch.zero().setTranslation(pose.rotation.multNormal(drift, vector));
        pose.projection
                .mult(scratch, movement)
                .multLocal(pose.inverseProjection)
                .addLocal(zoom);

        pass.setMatrix("CameraChange", change(1, 1));
        return pass.setMatrix(
                "ScaledCameraChange", change(settings.cameraRotationScale.get(), settings.cameraMovementScale.get()));
    }

    /** In half pixels a second, by the scaled change that was set last. A turn or a zoom is fastest in a corner. */
    double fastestCorner(double width, double height) {
        double fastest = 0;
        for (int x = -1; x <= 1; x += 2) {
            for (int y = -1; y <= 1; y += 2) {
                float w = sum.multProj(corner.set(x, y, 0), vector);
                fastest = Math.max(fastest, Math.hypot((vector.x - x * w) * width, (vector.y - y * w) * height));
            }
        }
        return fastest;
    }

    private Matrix4f change(float rotationScale, float movementScale) {
        sum.set(turn).multLocal(rotationScale);
        scratch.set(movement).multLocal(movementScale);
        sum.addLocal(scratch);
        return sum;
    }
}
