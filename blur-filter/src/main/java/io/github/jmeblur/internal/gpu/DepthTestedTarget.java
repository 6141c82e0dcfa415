package io.github.jmeblur.internal.gpu;

import com.jme3.renderer.Renderer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.internal.engine.DebugNames;
import io.github.jmeblur.internal.engine.Disposal;
import org.jspecify.annotations.Nullable;

/** Joins one of our buffers to a depth that is borrowed, for a game's shader, which cannot be made to read that. */
public final class DepthTestedTarget {
    private final Renderer renderer;
    private @Nullable FrameBuffer joined;

    public DepthTestedTarget(Renderer renderer) {
        this.renderer = renderer;
    }

    /** Binds all of the buffer, and keeps what it holds. Nothing may write depth, or sample it, meanwhile. */
    public void bind(RenderTarget colour, Image depth) {
        int width = colour.image().getWidth();
        int height = colour.image().getHeight();
        FrameBuffer buffer = joined;
        if (buffer == null || !holds(buffer, colour.image(), depth)) {
            release();
            buffer = new FrameBuffer(width, height, 1);
            buffer.addColorTarget(FrameBufferTarget.newTarget(colour.texture()));
            buffer.setDepthTarget(FrameBufferTarget.newTarget(new Texture2D(depth)));
            DebugNames.label(buffer, "Depth-tested");
            joined = buffer;
        }
        Target.bindWhole(renderer, buffer);
    }

    /** A driver keeps a deleted texture for as long as a frame buffer has it. */
    public void release() {
        if (joined != null) {
            Disposal.dispose(joined);
            joined = null;
        }
    }

    @SuppressWarnings("ReferenceEquality") // Image.equals compares size and format.
    private static boolean holds(FrameBuffer buffer, Image colour, Image depth) {
        return buffer.getColorTarget().getTexture().getImage() == colour
                && buffer.getDepthTarget().getTexture().getImage() == depth;
    }
}
