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

    @Override
    public void bind(Renderer renderer) {
        Target.bindWhole(renderer, Objects.requireNonNull(buffer, "No buffer has been borrowed"));
    }
}
