package io.github.jmeblur.internal.gpu;

import com.jme3.renderer.RenderManager;
import io.github.jmeblur.internal.engine.FrameHook;
import io.github.jmeblur.internal.engine.PerApplication;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/** One application's time, and the pool that goes by it. It runs while any effect holds something on the GPU. */
final class FrameClock {
    /** So that time passes in a paused game too. It is 1/240 s. */
    static final long LEAST_FRAME_NANOS = 4_166_667;

    private static final PerApplication<FrameClock> SHARED = new PerApplication<>();

    final BufferPool pool = new BufferPool();

    private final FrameHook hook;

    /** Weak, so that the engine keeps no effect alive. */
    private final List<WeakReference<GpuContext>> running = new ArrayList<>();

    private long frame;

    private FrameClock(RenderManager renderManager) {
        hook = new FrameHook(renderManager, this::tick);
    }

    static FrameClock of(RenderManager renderManager) {
        return SHARED.of(renderManager, FrameClock::new);
    }

    static long nanosOf(float frameSeconds) {
        return Math.max(LEAST_FRAME_NANOS, (long) Math.ceil(1e9 * Math.min(frameSeconds, 60)));
    }

    long frame() {
        return frame;
    }

    void run() {
        hook.start();
    }

    /** It is told of each frame's end, until it answers that it has stopped. */
    void add(GpuContext context) {
        running.add(new WeakReference<>(context));
    }

    private void tick(float seconds) {
        frame++;
        long nanos = nanosOf(seconds);
        for (int i = running.size() - 1; i >= 0; i--) {
            GpuContext context = running.get(i).get();
            if (context == null || !context.endFrame(nanos)) {
                running.remove(i);
            }
        }
        pool.endFrame(nanos);
        if (running.isEmpty() && pool.bytes() == 0) {
            hook.stop();
        }
    }
}
