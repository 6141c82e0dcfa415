package io.github.jmeblur.internal.gpu;

import com.jme3.renderer.Renderer;
import com.jme3.texture.FrameBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Any frame buffer, as a target that is never cleared. */
public final class BorrowedTarget implements Target {
    private @Nullable FrameBuffer buffer;

    public BorrowedTarget borrow(@Nullable FrameBuffer newBuffer) {
        buffer = newBuffer;
        return this;
    }

    /** Binds all of it, with no clipping. */
    @Override
    public void bind(Renderer renderer) {
        FrameBuffer borrowed = Objects.requireNonNull(buffer, "No buffer has been borrowed");
        renderer.setFrameBuffer(borrowed);
        renderer.setViewPort(0, 0, borrowed.getWidth(), borrowed.getHeight());
        renderer.clearClipRect();
    }
}
