package io.github.jmeblur.internal.motion;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import io.github.jmeblur.internal.scene.DrawnGeometries;
import io.github.jmeblur.internal.scene.KeptSharp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** What one view showed in the last frame, and so which of its geometries do not move as the camera alone has it. */
final class SceneHistory {
    /** A hitch is longer than so many seconds, and than so many of the frames that follow it. */
    private static final float LEAST_HITCH = 0.1f;

    private static final float HITCH_FRAMES = 4;

    private final DrawnGeometries queued = new DrawnGeometries();
    private final CameraHistory camera = new CameraHistory();

    /** Spatials are equal only to themselves. */
    private final Map<Geometry, GeometryHistory> histories = new WeakHashMap<>();

    /** Those that have something on the GPU, which must be freed when they are no longer drawn. */
    private final List<GeometryHistory> withVertices = new ArrayList<>();

    /** Filled from when the scene is queued until it has been blurred. */
    private final List<Geometry> redrawn = new ArrayList<>();

    private final Vector3f extent = new Vector3f();
    private final Vector3f from = new Vector3f();
    private final Vector3f to = new Vector3f();
    private long frame;
    private boolean interrupted = true;
    private boolean continuous;
    private boolean objectsMoved;
    private boolean skyKeptSharp;
    private float seconds;
    private float lastSeconds;

    /** Takes a new frame, from what has been queued for drawing. */
    void advance(Camera newCamera, RenderQueue queue, float frameSeconds) {
        frame++;
        // Physics that runs beside the rendering hands on the motion of a hitch only in the frame after it.
        boolean afterHitch = frameSeconds > 0 && lastSeconds > Math.max(LEAST_HITCH, HITCH_FRAMES * frameSeconds);
        seconds = afterHitch ? lastSeconds : frameSeconds;
        lastSeconds = frameSeconds;
        continuous = camera.advance(newCamera, seconds, !interrupted) && seconds > 0;
        interrupted = false;
        objectsMoved = false;
        redrawn.clear();
        advance(queued.in(queue, Bucket.Opaque), !camera.isStill());
        // What is see-through may have something moving behind it, whatever the camera does.
        advance(queued.in(queue, Bucket.Transparent), true);
        List<Geometry> sky = queued.in(queue, Bucket.Sky);
        skyKeptSharp = false;
        for (int i = 0; i < sky.size(); i++) {
            skyKeptSharp |= KeptSharp.holdsFor(sky.get(i));
        }
        queued.forget();
        dropUnusedVertices();
    }

    /** The next frame does not follow from the last. */
    void interrupt() {
        interrupted = true;
    }

    /** Lets go of the geometries. */
    void endFrame() {
        redrawn.clear();
        continuous = false;
    }

    void release() {
        endFrame();
        interrupt();
        withVertices.forEach(GeometryHistory::dropVertices);
        withVertices.clear();
        // Clearing takes as long as the map has ever been large.
        if (!histories.isEmpty()) {
            histories.clear();
        }
    }

    /** False if these settings would leave every pixel of this frame as it is. */
    boolean showsMotion(MotionSettings settings) {
        return continuous
                && ((camera.hasTurned() && settings.cameraRotationScale.get() > 0)
                        || (camera.hasMoved() && settings.cameraMovementScale.get() > 0)
                        || (objectsMoved && settings.objectScale.get() > 0));
    }

    CameraHistory camera() {
        return camera;
    }

    float seconds() {
        return seconds;
    }

    boolean isSkyKeptSharp() {
        return skyKeptSharp;
    }

    List<Geometry> redrawn() {
        return redrawn;
    }

    GeometryHistory of(Geometry geometry) {
        return histories.computeIfAbsent(geometry, unknown -> new GeometryHistory());
    }

    private void advance(List<Geometry> drawn, boolean redrawsKeptSharp) {
        for (int i = 0; i < drawn.size(); i++) {
            Geometry geometry = drawn.get(i);
            GeometryHistory history = of(geometry);
            // A scene may be attached to its viewport twice.
            if (history.frame == frame) {
                continue;
            }
            boolean hadVertices = history.vertices != null;
            boolean follows = history.frame == frame - 1;
            boolean changed = history.advance(geometry, frame);
            if (!hadVertices && history.vertices != null) {
                withVertices.add(history);
            }
            if (!follows) {
                history.pace.forget();
            }
            boolean moved = follows && !history.pace.jumps(changed ? stepOf(geometry, history) : 0, seconds) && changed;
            if (history.keptSharp ? redrawsKeptSharp : moved) {
                redrawn.add(geometry);
                objectsMoved |= !history.keptSharp;
            }
        }
    }

    /** That of two opposite corners, so that a sudden flip counts too. */
    private double stepOf(Geometry geometry, GeometryHistory history) {
        BoundingVolume bound = geometry.getModelBound();
        Vector3f centre = bound == null ? Vector3f.ZERO : bound.getCenter();
        if (bound instanceof BoundingBox box) {
            box.getExtent(extent);
        } else {
            extent.set(1, 1, 1).multLocal(bound instanceof BoundingSphere sphere ? sphere.getRadius() : 0);
        }
        float radius = history.world.multNormal(extent, to).length();
        double longest = 0;
        for (int corner = 0; corner < 2; corner++) {
            to.set(centre).addLocal(extent.negateLocal());
            longest = Math.max(
                    longest, camera.stepOf(history.lastWorld.mult(to, from), history.world.mult(to, to), radius));
        }
        return longest;
    }

    private void dropUnusedVertices() {
        for (int i = withVertices.size() - 1; i >= 0; i--) {
            GeometryHistory history = withVertices.get(i);
            if (history.frame != frame || history.vertices == null) {
                history.dropVertices();
                Collections.swap(withVertices, i, withVertices.size() - 1);
                withVertices.remove(withVertices.size() - 1);
            }
        }
    }
}
