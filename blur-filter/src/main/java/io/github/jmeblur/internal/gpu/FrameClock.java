package io.github.jmeblur.internal.gpu;

import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells an effect when frames end, even once it is disabled or out of sight and the engine no longer calls it. After
 * as many idle frames as a pool remembers, it has the effect free everything, and stops.
 */
public final class FrameClock {
    /** In the order of drawing. These follow the manager's own lists, and asking for them again would allocate. */
    private final List<List<ViewPort>> views;

    private final Runnable endFrame;
    private final Runnable release;
    private @Nullable FrameClockProcessor source;
    private int idleFrames;

    public FrameClock(RenderManager renderManager, Runnable endFrame, Runnable release) {
        views = Arrays.asList(renderManager.getPreViews(), renderManager.getMainViews(), renderManager.getPostViews());
        this.endFrame = endFrame;
        this.release = release;
    }

    /** Says that the effect is drawn in this frame, and by whose frames to go. */
    public void runWith(ViewPort viewPort) {
        idleFrames = -1;
        if (source == null || !source.belongsTo(viewPort)) {
            stop();
            source = FrameClockProcessor.of(viewPort);
            source.add(this);
        }
        source.goLast();
    }

    /** For an effect that may be drawn anywhere: goes by the viewport that is drawn last, if there is any. */
    public void run() {
        for (int stage = views.size() - 1; stage >= 0; stage--) {
            for (int i = views.get(stage).size() - 1; i >= 0; i--) {
                if (views.get(stage).get(i).isEnabled()) {
                    runWith(views.get(stage).get(i));
                    return;
                }
            }
        }
    }

    public boolean isRunning() {
        return source != null;
    }

    public void stop() {
        FrameClockProcessor last = source;
        source = null;
        if (last != null) {
            last.remove(this);
        }
    }

    void tick() {
        endFrame.run();
        if (++idleFrames == BufferBudget.FRAMES) {
            expire();
        }
    }

    void expire() {
        stop();
        release.run();
    }
}
