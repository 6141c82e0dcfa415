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
        return rotation.mult(scratch, store);
    }

    /** How many a unit covers at this distance. */
    double viewHeightsAt(double distance) {
        return Math.abs(projection.m11) / 2 / (Math.abs(projection.m32) * Math.max(distance, near) + projection.m33);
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
