package io.github.jmeblur.internal.motion;

import com.jme3.math.Matrix4f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import io.github.jmeblur.internal.scene.KeptSharp;
import io.github.jmeblur.internal.scene.Redraw;
import org.jspecify.annotations.Nullable;

/** Where one geometry is and how it is posed, in this frame and the last. It does not refer to the geometry. */
final class GeometryHistory {
    final Matrix4f world = new Matrix4f();
    final Matrix4f lastWorld = new Matrix4f();
    final Pace pace = new Pace();

    /** The last frame that it was drawn in. */
    long frame = Long.MIN_VALUE;

    boolean keptSharp;

    /** Whether its pose has changed since the last frame, in which it was skinned in the same way. */
    boolean deformed;

    @Nullable
    BoneHistory bones;

    @Nullable
    VertexHistory vertices;

    /** Takes the geometry's state in a new frame, and returns whether it differs from the last that was taken. */
    boolean advance(Geometry geometry, long newFrame) {
        frame = newFrame;
        lastWorld.set(world);
        world.set(
                geometry.isIgnoreTransform() || Redraw.isInstanced(geometry)
                        ? Matrix4f.IDENTITY
                        : geometry.getWorldMatrix());
        keptSharp = KeptSharp.holdsFor(geometry);
        Matrix4f[] pose = Redraw.bonesOf(geometry);
        boolean bonesMoved = advanceBones(pose);
        boolean verticesMoved = advanceVertices(geometry.getMesh(), pose == null && !keptSharp);
        deformed = bonesMoved || verticesMoved;
        return deformed || !world.equals(lastWorld);
    }

    /** Frees what it has on the GPU. */
    void dropVertices() {
        if (vertices != null) {
            vertices.release();
            vertices = null;
        }
    }

    private boolean advanceBones(Matrix4f @Nullable [] pose) {
        if (pose == null) {
            bones = null;
            return false;
        }
        BoneHistory known = bones;
        bones = known != null && known.now().length == pose.length ? known : new BoneHistory(pose.length);
        return bones.advance(pose) && bones.equals(known);
    }

    private boolean advanceVertices(Mesh mesh, boolean wanted) {
        if (!wanted || !VertexHistory.isSkinnedInSoftware(mesh)) {
            dropVertices();
            return false;
        }
        if (vertices != null && vertices.isOf(mesh)) {
            return vertices.advance();
        }
        dropVertices();
        vertices = new VertexHistory(mesh);
        vertices.advance();
        return false;
    }
}
