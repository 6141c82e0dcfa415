package io.github.jmeblur.internal.motion;

import com.jme3.math.Matrix4f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import io.github.jmeblur.internal.scene.Drawing;
import org.jspecify.annotations.Nullable;

/** Where one spatial is, how it is posed, and how both change. It does not refer to the spatial. */
final class SpatialHistory {
    /** In moments. */
    private static final int BRIEF_ABSENCE = 10;

    final Matrix4f world = new Matrix4f();

    /** The last moment that it was drawn at, and the last visit. Visits go on while the moment is held. */
    long moment = Long.MIN_VALUE;

    long visit;

    /** By its own mark, or one above it. */
    boolean keptSharp;

    /** Whether its own motion is too slow to show in this frame, so that the camera's will do for it. */
    boolean creeps;

    @Nullable
    BoneHistory bones;

    @Nullable
    VertexHistory vertices;

    @Nullable
    EmitterClock emitter;

    /** What draws its spin as arcs in this frame, if anything. */
    @Nullable
    Sweep sweep;

    /** Most spatials never need one. */
    private @Nullable Trajectory trajectory;

    private boolean hasRested;

    /** Takes the next frame's matrix. */
    void follow(Spatial spatial, Matrix4f matrix, CameraHistory camera, Trajectory.Scratch scratch) {
        if (!matrix.equals(world) || (trajectory != null && trajectory.comesFullCircle(camera))) {
            trajectory().step(spatial, matrix, world, camera, scratch);
            world.set(matrix);
        } else if (trajectory != null) {
            trajectory.pause(camera);
        } else {
            hasRested = true;
        }
    }

    /** Takes a first matrix, at a moment. Until its own motion is known, it moves with what carries it. */
    void begin(Matrix4f matrix, long now, @Nullable SpatialHistory carrier, Trajectory.Scratch scratch) {
        world.set(matrix);
        hasRested = false;
        if (trajectory != null) {
            trajectory.forget(moment >= now - BRIEF_ABSENCE);
        }
        if (carrier != null && carrier.trajectory != null && carrier.trajectory.moves()) {
            trajectory().adopt(world, carrier.trajectory, carrier.world, scratch);
        }
    }

    /** Takes a geometry's bones and vertices. */
    void advanceShape(Geometry geometry, Link link, CameraHistory camera) {
        Matrix4f[] pose = Drawing.bonesOf(geometry);
        if (pose == null) {
            bones = null;
        } else {
            bones = bones != null && bones.now().length == pose.length ? bones : new BoneHistory(pose.length);
            bones.advance(geometry, pose, link, camera);
        }
        vertices = VertexHistory.fitting(vertices, geometry.getMesh(), pose != null);
        if (vertices != null) {
            vertices.advance(geometry, link, camera);
        }
    }

    /** Null unless it turns. */
    @Nullable
    Spin spin() {
        return trajectory == null ? null : trajectory.spin();
    }

    /** As a whole. */
    boolean moves() {
        return trajectory != null && trajectory.moves();
    }

    boolean spins() {
        return !keptSharp && !creeps && spin() != null;
    }

    /** Whether its mesh keeps to its bounds, and moves as a whole. */
    boolean isRigid() {
        return bones == null && vertices == null;
    }

    /**
     * Whether it belongs to a draw.
     *
     * @param drawn the history of the geometry that draws it, which may be its own
     */
    boolean isAmong(Redrawn kind, SpatialHistory drawn) {
        return switch (kind) {
            case KEPT_SHARP -> keptSharp;
            case MOVERS -> !keptSharp && ((moves() && !creeps) || drawn.deforms());
            case SPINNERS -> sweep != null;
        };
    }

    /** From a point of the model to its velocity relative to the camera, along the world's axes, with no spin. */
    Matrix4f velocityOfHub(CameraMotion camera, Matrix4f store) {
        camera.velocityOf(world, store);
        if (trajectory != null) {
            trajectory.addTo(store);
        }
        return store;
    }

    /** The same, with as much of the spin as is not drawn as arcs. */
    Matrix4f velocity(CameraMotion camera, Spin.Scratch scratch, Matrix4f store) {
        velocityOfHub(camera, store);
        Spin spin = spin();
        if (spin != null) {
            spin.addTo(store, world, sweep == null ? 1 : sweep.straightShare(), scratch);
        }
        return store;
    }

    boolean deforms() {
        return (bones != null && bones.changes()) || (vertices != null && vertices.changes());
    }

    private Trajectory trajectory() {
        if (trajectory == null) {
            trajectory = new Trajectory();
            if (hasRested) {
                trajectory.rest();
            }
        }
        return trajectory;
    }
}
