package io.github.jmeblur.internal.motion;

import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;

/** Finds how fast a rigid model can at most move on screen, against what stands still in its place. */
final class SpeedGauge {
    private final CameraHistory camera;
    private final Spin.Scratch scratch = new Spin.Scratch();
    private final Matrix4f own = new Matrix4f();
    private final Matrix4f standing = new Matrix4f();
    private final Vector3f vector = new Vector3f();

    SpeedGauge(CameraHistory camera) {
        this.camera = camera;
    }

    /** In view heights a second. */
    double fastestOf(SpatialHistory history, BoundingVolume modelBound) {
        camera.motion().velocityOf(history.world, standing).multLocal(-1);
        history.velocity(camera.motion(), scratch, own).addLocal(standing);
        double size = Probe.extentOf(modelBound, vector).length();
        double speed = own.mult(modelBound.getCenter(), vector).length()
                + size * Matrices.scaleOf(own, vector).length();
        Matrices.scaleOf(history.world, vector);
        double radius = size * Math.max(vector.x, Math.max(vector.y, vector.z));
        return speed * camera.now().mostViewHeightsIn(history.world.mult(modelBound.getCenter(), vector), radius);
    }
}
