package io.github.jmeblur.internal.gpu;

import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import io.github.jmeblur.internal.engine.Disposal;
import java.nio.Buffer;
import java.nio.FloatBuffer;

/** A vertex attribute that is filled anew for each draw. Its native memory is as large as the largest draw needs. */
public final class VertexStream {
    private final VertexBuffer buffer;
    private final int components;
    private boolean usedInFrame;
    private boolean uploaded;

    public VertexStream(VertexBuffer.Type type, int components, boolean instanced) {
        this.components = components;
        buffer = new VertexBuffer(type);
        buffer.setInstanced(instanced);
        buffer.setupData(
                VertexBuffer.Usage.Stream,
                components,
                VertexBuffer.Format.Float,
                BufferUtils.createFloatBuffer(components));
    }

    public VertexBuffer buffer() {
        return buffer;
    }

    /** Returns room for so many elements, which the next draw sends. */
    public FloatBuffer refill(int elements) {
        int floats = Math.max(elements, 1) * components;
        // Older Android has these methods on Buffer alone.
        Buffer data = buffer.getData();
        if (data.capacity() < floats) {
            data = BufferUtils.createFloatBuffer(Math.max(floats, data.capacity() * 3 / 2));
        }
        buffer.updateData(data.clear().limit(floats));
        usedInFrame = true;
        uploaded = true;
        return (FloatBuffer) data;
    }

    /** What {@link #refill} has returned. */
    public FloatBuffer data() {
        return (FloatBuffer) buffer.getData();
    }

    /** As {@link #refill}, with every element zero. */
    public FloatBuffer zeros(int elements) {
        FloatBuffer data = refill(elements);
        for (int i = 0; i < data.limit(); i++) {
            data.put(i, 0);
        }
        return data;
    }

    /** Frees the GPU's copy if this frame has not needed it. */
    public void endFrame() {
        if (uploaded && !usedInFrame) {
            Disposal.dispose(buffer);
            uploaded = false;
        }
        usedInFrame = false;
    }

    public void release() {
        usedInFrame = false;
        endFrame();
        if (buffer.getData().capacity() > components) {
            buffer.updateData(BufferUtils.createFloatBuffer(components));
        }
    }
}
