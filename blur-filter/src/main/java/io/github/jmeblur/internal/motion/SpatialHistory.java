package io.github.jmeblur.internal.motion;

import com.jme3.math.Matrix4f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import io.github.jmeblur.internal.scene.Drawing;
import org.jspecify.annotations.Nullable;

/** Where one spatial is, how it is posed, and how both change. It does not refer to the spatial. */
final class SpatialHistory {
    final Matrix4f world = new Matrix4f();

    /** The last moment that it was drawn at, and the last visit. Visits go on while the moment is held. */
    long moment = Long.MIN_VALUE;

    long visit;

    /** By its own mark, or one above it. */
    boolean keptSharp;

    @Nullable
    BoneHistory bones;

    @Nullable
    VertexHistory vertices;

    /** Most spatials never need one. */
    private @Nullable Trajectory trajectory;

    private boolean hasRested;

    /** Takes the next frame's matrix. */
    void follow(Spatial spatial, Matrix4f matrix, CameraHistory camera, Trajectory.Scratch scratch) {
        if (!matrix.equals(world)) {
            trajectory().step(spatial, matrix, world, camera, scratch);
            world.set(matrix);
        } else if (trajectory != null) {
            trajectory.pause(camera);
        } else {
            hasRested = true;
        }
    }

    /** Takes a first matrix. Until its own motion is known, it moves with what carries it. */
    void begin(Matrix4f matrix, @Nullable SpatialHistory carrier, Trajectory.Scratch scratch) {
        world.set(matrix);
        hasRested = false;
        if (trajectory != null) {
            trajectory.forget();
        }
        if (carrier != null && carrier.trajectory != null && carrier.trajectory.moves()) {
            Matrix4f local = scratch.first.set(carrier.world).invertLocal().multLocal(world);
            trajectory().adopt(carrier.trajectory, local);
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

    /**
     * Whether it belongs to the draw of what is kept sharp, or else to that of what moves.
     *
     * @param drawn the history of the geometry that draws it, which may be its own
     */
    boolean isRedrawn(boolean asKeptSharp, SpatialHistory drawn) {
        return keptSharp == asKeptSharp && (keptSharp || (trajectory != null && trajectory.moves()) || drawn.deforms());
    }

    /** From a point of the model to its velocity relative to the camera, along the world's axes. */
    Matrix4f velocity(CameraMotion camera, Matrix4f store) {
        camera.velocityOf(world, store);
        if (trajectory != null) {
            trajectory.addTo(store);
        }
        return store;
    }

    private boolean deforms() {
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
