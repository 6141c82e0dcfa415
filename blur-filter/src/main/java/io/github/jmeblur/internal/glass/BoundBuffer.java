package io.github.jmeblur.internal.glass;

import com.jme3.renderer.RenderContext;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.opengl.GLRenderer;
import com.jme3.texture.FrameBuffer;
import java.lang.reflect.Field;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the frame buffer being drawn to, on engines with and without {@code Renderer.getCurrentFrameBuffer}. */
final class BoundBuffer {
    /** Null where the engine has the method. */
    private static final @Nullable Field CONTEXT = contextOfOldEngine();

    private BoundBuffer() {}

    static @Nullable FrameBuffer of(Renderer renderer) {
        if (CONTEXT == null) {
            return renderer.getCurrentFrameBuffer();
        }
        try {
            return renderer instanceof GLRenderer ? ((RenderContext) CONTEXT.get(renderer)).boundFB : null;
        } catch (IllegalAccessException e) {
            throw unsupported(e);
        }
    }

    private static @Nullable Field contextOfOldEngine() {
        if (Stream.of(Renderer.class.getMethods())
                .anyMatch(method -> method.getName().equals("getCurrentFrameBuffer"))) {
            return null;
        }
        try {
            Field context = GLRenderer.class.getDeclaredField("context");
            context.setAccessible(true);
            return context;
        } catch (NoSuchFieldException e) {
            throw unsupported(e);
        }
    }

    private static IllegalStateException unsupported(Exception cause) {
        return new IllegalStateException("Frosted glass cannot find the frame buffer in this jME version.", cause);
    }
}
