package io.github.jmeblur.internal.motion;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import io.github.jmeblur.internal.engine.Disposal;
import java.nio.FloatBuffer;
import java.util.Objects;

/** The vertices of a mesh that is skinned in software, in this frame and the last. */
final class VertexHistory {
    private final Mesh source;

    /** Shares the source's buffers, and has one more. */
    private final Mesh mesh;

    private final VertexBuffer last = new VertexBuffer(VertexBuffer.Type.TexCoord8);
    private FloatBuffer now;

    VertexHistory(Mesh source) {
        this.source = source;
        int floats = positionsOf(source).limit();
        now = BufferUtils.createFloatBuffer(floats);
        last.setupData(VertexBuffer.Usage.Stream, 3, VertexBuffer.Format.Float, BufferUtils.createFloatBuffer(floats));
        mesh = source.clone();
        mesh.clearBuffer(last.getBufferType());
        mesh.setBuffer(last);
    }

    /** The engine's controls stream the positions that they skin. */
    static boolean isSkinnedInSoftware(Mesh mesh) {
        VertexBuffer positions = mesh.getBuffer(VertexBuffer.Type.Position);
        return mesh.isAnimated()
                && positions != null
                && positions.getUsage() == VertexBuffer.Usage.Stream
                && positions.getData() instanceof FloatBuffer
                && positions.getNumComponents() == 3
                && positions.getStride() == 0;
    }

    /** False once a game has replaced the mesh, or a part of it that is shared. */
    boolean isOf(Mesh other) {
        return source.equals(other)
                && mesh.getBuffer(VertexBuffer.Type.Position).equals(other.getBuffer(VertexBuffer.Type.Position))
                && Objects.equals(mesh.getBuffer(VertexBuffer.Type.Index), other.getBuffer(VertexBuffer.Type.Index))
                && mesh.getNumLodLevels() == other.getNumLodLevels()
                && now.capacity() == positionsOf(other).limit();
    }

    /** Takes the vertices of a new frame, and returns whether they have changed. */
    boolean advance() {
        FloatBuffer positions = positionsOf(source);
        FloatBuffer before = now;
        now = (FloatBuffer) last.getData();
        boolean changed = false;
        for (int i = 0; i < now.capacity(); i++) {
            now.put(i, positions.get(i));
            changed |= positions.get(i) != before.get(i);
        }
        last.updateData(before);
        return changed;
    }

    /** With the last frame's positions as its eighth texture coordinates. */
    Mesh mesh() {
        return mesh;
    }

    void release() {
        Disposal.dispose(last);
    }

    private static FloatBuffer positionsOf(Mesh mesh) {
        return (FloatBuffer) mesh.getBuffer(VertexBuffer.Type.Position).getData();
    }
}
