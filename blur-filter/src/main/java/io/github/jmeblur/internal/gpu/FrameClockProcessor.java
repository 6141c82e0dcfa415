package io.github.jmeblur.internal.gpu;

import com.jme3.post.SceneProcessor;
import com.jme3.profile.AppProfiler;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.texture.FrameBuffer;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/** The one processor that drives a viewport's {@link FrameClock}s. It draws nothing, and leaves with the last. */
final class FrameClockProcessor implements SceneProcessor {
    private final ViewPort viewPort;

    /** Weak, so that a viewport keeps no effect alive. */
    private final List<WeakReference<FrameClock>> clocks = new ArrayList<>();

    private boolean hasTicked;

    private FrameClockProcessor(ViewPort viewPort) {
        this.viewPort = viewPort;
    }

    static FrameClockProcessor of(ViewPort viewPort) {
        for (SceneProcessor processor : viewPort.getProcessors()) {
            if (processor instanceof FrameClockProcessor known) {
                return known;
            }
        }
        return new FrameClockProcessor(viewPort);
    }

    boolean belongsTo(ViewPort other) {
        return viewPort.equals(other);
    }

    /** After the game's processors, so that their frame is done and their places in the list are as it left them. */
    void goLast() {
        List<SceneProcessor> processors = viewPort.getProcessors();
        if (processors.isEmpty() || !equals(processors.get(processors.size() - 1))) {
            processors.remove(this);
            processors.add(this);
        }
    }

    void add(FrameClock clock) {
        clocks.add(new WeakReference<>(clock));
    }

    void remove(FrameClock clock) {
        for (WeakReference<FrameClock> known : clocks) {
            if (clock.equals(known.get())) {
                // Only cleared, since a tick may be going through the list.
                known.clear();
            }
        }
        if (clocks.stream().allMatch(known -> known.get() == null)) {
            viewPort.getProcessors().remove(this);
        }
    }

    /** A processor that joins in the middle of a frame may miss its end. */
    @Override
    public void preFrame(float tpf) {
        if (!hasTicked) {
            tick();
        }
    }

    @Override
    public void postFrame(FrameBuffer out) {
        tick();
    }

    /** The game has cleared the viewport, so no more frames will be told. */
    @Override
    public void cleanup() {
        for (WeakReference<FrameClock> known : clocks) {
            FrameClock clock = known.get();
            if (clock != null) {
                clock.expire();
            }
        }
    }

    @Override
    public boolean isInitialized() {
        return true;
    }

    @Override
    public void initialize(RenderManager renderManager, ViewPort initialised) {}

    @Override
    public void reshape(ViewPort reshaped, int width, int height) {}

    @Override
    public void postQueue(RenderQueue queue) {}

    @Override
    public void setProfiler(AppProfiler profiler) {}

    private void tick() {
        hasTicked = true;
        for (int i = clocks.size() - 1; i >= 0; i--) {
            FrameClock clock = clocks.get(i).get();
            if (clock == null) {
                clocks.remove(i);
            } else {
                clock.tick();
            }
        }
        if (clocks.isEmpty()) {
            viewPort.getProcessors().remove(this);
        }
    }
}
