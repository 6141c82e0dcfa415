package io.github.jmeblur.internal.gpu;

import com.jme3.renderer.Renderer;
import com.jme3.texture.FrameBuffer;

/** Where a {@link Pass} draws. */
public interface Target {
    /** Whatever the engine has bound, within its viewport and clip rectangle. */
    Target CURRENT = renderer -> {};

    /** Binds all of a buffer, with no clipping. */
    static void bindWhole(Renderer renderer, FrameBuffer buffer) {
        renderer.setFrameBuffer(buffer);
        renderer.setViewPort(0, 0, buffer.getWidth(), buffer.getHeight());
        renderer.clearClipRect();
    }

    void bind(Renderer renderer);
}
