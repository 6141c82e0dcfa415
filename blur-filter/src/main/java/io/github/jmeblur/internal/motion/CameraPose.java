package io.github.jmeblur.internal.motion;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;

/** A copy of the camera in one frame. */
final class CameraPose {
    final Vector3f location = new Vector3f();

    /** The view matrix without its translation. */
    final Matrix4f rotation = new Matrix4f();

    final Matrix4f projection = new Matrix4f();
    final Matrix4f inverseProjection = new Matrix4f();
    final Matrix4f viewProjection = new Matrix4f();

    /** Halfway through the frustum, as ratios go. */
    double middleDistance;

    private final Matrix4f scratch = new Matrix4f();
    private float near;

    void set(Camera camera) {
        location.set(camera.getLocation());
        rotation.set(camera.getViewMatrix()).setTranslation(0, 0, 0);
        projection.set(camera.getProjectionMatrix());
        inverseProjection.set(projection).invertLocal();
        viewProjection.set(camera.getViewProjectionMatrix());
        near = camera.getFrustumNear();
        middleDistance = Math.sqrt(Math.abs((double) near * camera.getFrustumFar()));
    }

    /** A world matrix in view space. The location is taken away first, which is exact for what is near. */
    Matrix4f see(Matrix4f world, Matrix4f store) {
        scratch.set(world).setTranslation(world.m03 - location.x, world.m13 - location.y, world.m23 - location.z);
        return store.set(rotation).multLocal(scratch);
    }

    /** How many a unit covers at this distance. */
    double viewHeightsAt(double distance) {
        return Math.abs(projection.m11) / 2 / (Math.abs(projection.m32) * Math.max(distance, near) + projection.m33);
    }

    /** The most that a step of one unit covers, within a ball in the world and in view. It changes the centre. */
    double mostViewHeightsIn(Vector3f centre, double radius) {
        if (projection.m32 == 0) {
            return viewHeightsAt(0);
        }
        rotation.multNormal(centre.subtractLocal(location), centre);
        double across = (1 + Math.abs(projection.m02)) / projection.m00;
        double up = (1 + Math.abs(projection.m12)) / projection.m11;
        double cornerSecant = Math.sqrt(1 + across * across + up * up);
        double depth = Math.max(near, Math.max(-centre.z - radius, (centre.length() - radius) / cornerSecant));
        // Off the axis, a step in depth shows too.
        double tangent = (Math.sqrt(centre.x * centre.x + centre.y * centre.y) + radius) / depth;
        return viewHeightsAt(depth) * Math.min(Math.sqrt(1 + tangent * tangent), cornerSecant);
    }

    /** A parallel camera mostly circles what it looks at, so its turn moves the picture no more than a roll does. */
    double viewHeightsPerRadian() {
        return projection.m32 == 0 ? 0.5 : Math.abs(projection.m11) / 2;
    }

    /** The depth of a point infinitely far away, or 0 in a parallel projection, which has none. */
    double infiniteDepth() {
        return projection.m32 == 0 ? 0 : (1 + (double) projection.m22 / projection.m32) / 2;
    }
}
