package io.github.jmeblur.internal.engine;

import com.jme3.renderer.Renderer;
import com.jme3.texture.FrameBuffer;

/** Names for a GPU profiler. The engine passes them on under {@code setGraphicsDebug(true)}, from 3.6. */
public final class DebugNames {
    /** Remembered, since the error is slow. */
    private static boolean olderEngine;

    private DebugNames() {}

    public static void label(FrameBuffer buffer, String name) {
        try {
            if (!olderEngine) {
                buffer.setName(name);
            }
        } catch (NoSuchMethodError missing) {
            olderEngine = true;
        }
    }

    public static void beginGroup(Renderer renderer, String name) {
        try {
            if (!olderEngine) {
                renderer.pushDebugGroup(name);
            }
        } catch (NoSuchMethodError missing) {
            olderEngine = true;
        }
    }

    public static void endGroup(Renderer renderer) {
        if (!olderEngine) {
            renderer.popDebugGroup();
        }
    }
}
