package io.github.jmeblur.internal.motion;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import io.github.jmeblur.internal.motion.Pace.Step;

/** How a mesh is deformed, and how that changes per second. Through a jump, as to another animation, it goes on. */
abstract class ShapeHistory {
    private final Gait gait = new Gait();
    private boolean begun;
    private boolean changes;

    final boolean changes() {
        return changes;
    }

    /** Sets the change to the way from the last shape to the new one, times a rate. */
    abstract void findChange(float rate);

    abstract void clearChange();

    /** Takes a new shape, which is at most so many units of the model from the last. */
    final void take(Geometry geometry, double step, Link link, CameraHistory camera) {
        if (link == Link.BROKEN || !begun) {
            begun = true;
            gait.forget();
            stop();
        } else if (link == Link.FOLLOWS && step > 0) {
            double viewHeights =
                    camera.viewHeightsAt(geometry) * geometry.getWorldScale().length() / Math.sqrt(3);
            if (gait.step(step, Vector3f.ZERO, viewHeights, camera.seconds()) == Step.MOTION) {
                findChange(gait.rate());
                changes = true;
            }
        } else if (link == Link.FOLLOWS && !gait.coasts(camera.seconds())) {
            stop();
        }
    }

    private void stop() {
        if (changes) {
            clearChange();
            changes = false;
        }
    }
}
