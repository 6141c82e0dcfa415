package io.github.jmeblur.internal.engine;

import com.jme3.renderer.RenderManager;
import com.jme3.texture.FrameBuffer;
import com.jme3.util.NativeObject;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** A frame buffer that tells when the engine is about to let go of it, which is the last chance to read it. */
public final class WatchedFrameBuffer extends FrameBuffer {
    private @Nullable Watcher watcher;

    private record Watcher(RenderManager renderManager, Runnable lastChance) {
        /** Returns where the engine was drawing. It trusts its memory of the viewport even after a restart. */
        DrawState run() {
            DrawState before = new DrawState(renderManager);
            before.capture();
            lastChance.run();
            before.restoreViewPort();
            return before;
        }
    }

    public WatchedFrameBuffer(int width, int height) {
        super(width, height, 1);
    }

    /**
     * The task runs once, on the render thread, and may leave this buffer bound. If the context was lost without
     * warning, the pixels have gone already, and reading them is an OpenGL error.
     */
    public void watch(RenderManager renderManager, Runnable lastChance) {
        watcher = new Watcher(renderManager, lastChance);
    }

    public void stopWatching() {
        watcher = null;
    }

    /** Comes between two frames, once it has been disposed of. */
    @Override
    public void deleteObject(Object renderer) {
        Watcher last = takeWatcher();
        if (last != null) {
            last.run().restore();
        }
        super.deleteObject(renderer);
    }

    /** Comes before a restart on LWJGL 2, and after the loss of a context on Android. */
    @Override
    public void resetObject() {
        Watcher last = takeWatcher();
        if (last != null) {
            last.run();
            // This unbinds it. Binding another could make the engine upload one that it has just reset.
            last.renderManager.getRenderer().deleteFrameBuffer(this);
        }
        super.resetObject();
    }

    /** Before a restart on LWJGL 3, the engine deletes these clones. */
    @Override
    public NativeObject createDestructableClone() {
        return new Destructor(this);
    }

    private @Nullable Watcher takeWatcher() {
        Watcher last = watcher;
        watcher = null;
        return getId() == INVALID_ID ? null : last;
    }

    private static final class Destructor extends FrameBuffer {
        /** Weak, or the engine would keep the original alive. */
        private final WeakReference<WatchedFrameBuffer> original;

        Destructor(WatchedFrameBuffer original) {
            super(original);
            this.original = new WeakReference<>(original);
        }

        @Override
        public void deleteObject(Object renderer) {
            WatchedFrameBuffer alive = original.get();
            Watcher last = alive == null ? null : alive.takeWatcher();
            if (last != null) {
                last.run();
            }
            super.deleteObject(renderer);
        }
    }
}
