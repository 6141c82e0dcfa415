package io.github.jmeblur.internal.engine;

import com.jme3.light.LightFilter;
import com.jme3.post.SceneProcessor;
import com.jme3.profile.AppProfiler;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.pipeline.ForwardPipeline;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hears of each frame, whichever of the game's viewports are drawn. The engine tells only processors, so this is one,
 * on an empty viewport of its own. That is a pre-view, since screenshots and videos attach to the last post view.
 */
public final class FrameHook implements SceneProcessor {
    private final RenderManager renderManager;

    /** It follows the manager's own list, and asking for it again would allocate. */
    private final List<ViewPort> preViews;

    private final EngineInternals internals;
    private final Listener listener;

    /** A viewport with no buffer is skipped while the window is hidden. It is bound only if the hook is taken off. */
    private final FrameBuffer placeholder = new FrameBuffer(1, 1, 1);

    private @Nullable ViewPort viewPort;
    private @Nullable Camera gamesCamera;
    private @Nullable LightFilter gamesLightFilter;

    /** Called between two viewports, before the main ones. */
    public interface Listener {
        void newFrame(float seconds);
    }

    public FrameHook(RenderManager renderManager, Listener listener) {
        this.renderManager = renderManager;
        this.listener = listener;
        placeholder.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(Format.RGBA8));
        preViews = renderManager.getPreViews();
        internals = new EngineInternals(renderManager.getRenderer());
    }

    /** It also undoes what a game may have done to all viewports. It must not be called while pre-views reshape. */
    public void start() {
        if (viewPort == null || !preViews.contains(viewPort)) {
            viewPort = renderManager.createPreView("JmeBlur clock", new Camera(1, 1));
            viewPort.setOutputFrameBuffer(placeholder);
            try {
                Pipelines.keepStock(renderManager, viewPort);
            } catch (LinkageError olderEngine) {
                // Pipelines came with 3.8.
            }
        }
        if (viewPort.getProcessors().isEmpty()) {
            viewPort.addProcessor(this);
            Disposal.dispose(placeholder);
        }
        viewPort.setEnabled(true);
    }

    /** For the listener to call. */
    public void stop() {
        if (viewPort != null) {
            viewPort.setEnabled(false);
            // The engine is going through the list by index, and would skip a viewport that moved up.
            if (preViews.indexOf(viewPort) == preViews.size() - 1) {
                renderManager.removePreView(viewPort);
            }
        }
    }

    /** The engine is about to bind the viewport's buffer and camera. The game must notice neither. */
    @Override
    public void preFrame(float tpf) {
        gamesCamera = renderManager.getCurrentCamera();
        listener.newFrame(tpf);
        setOutput(internals.boundLiveBuffer());
        // It would be told of each camera, and the stock one then allocates.
        gamesLightFilter = renderManager.getLightFilter();
        renderManager.setLightFilter(null);
    }

    @Override
    public void postFrame(FrameBuffer out) {
        setOutput(placeholder);
        if (gamesCamera != null) {
            renderManager.setCamera(gamesCamera, false);
            gamesCamera.onViewPortChange();
            gamesCamera = null;
        }
        renderManager.setLightFilter(gamesLightFilter);
    }

    @Override
    public boolean isInitialized() {
        return true;
    }

    @Override
    public void initialize(RenderManager manager, ViewPort initialised) {}

    @Override
    public void reshape(ViewPort reshaped, int width, int height) {}

    @Override
    public void postQueue(RenderQueue queue) {}

    @Override
    public void cleanup() {}

    @Override
    public void setProfiler(AppProfiler profiler) {}

    private void setOutput(@Nullable FrameBuffer output) {
        if (viewPort != null) {
            viewPort.setOutputFrameBuffer(output);
        }
    }

    /** Apart, so that an older engine can load the hook. */
    private static final class Pipelines {
        /** A game's own pipeline might call no processor, or fit its buffers to this viewport. */
        static void keepStock(RenderManager renderManager, ViewPort viewPort) {
            if (!renderManager.getPipeline().getClass().equals(ForwardPipeline.class)) {
                viewPort.setPipeline(new ForwardPipeline());
            }
        }
    }
}
