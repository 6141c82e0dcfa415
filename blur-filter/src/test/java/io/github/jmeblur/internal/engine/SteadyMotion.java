package io.github.jmeblur.internal.engine;

import com.jme3.asset.AssetManager;
import com.jme3.math.Matrix4f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.harness.GlWindow;

/**
 * Motion blur that always sees the picture slide sideways, so that it can take the cases of blurs with a sigma.
 * Before each frame it is shown one with a shifted projection, which moves every depth alike.
 */
final class SteadyMotion extends MotionBlurFilter {
    private static final float LONGEST = 256;

    private final Matrix4f shifted = new Matrix4f();
    private ViewPort view;
    private float length;

    SteadyMotion(double sigma) {
        setReferenceHeight(0);
        setShutterSeconds(1);
        setSigma(sigma);
    }

    /** An even smear with that standard deviation, as {@code ExactBlur.boxKernel} has it. */
    void setSigma(double sigma) {
        length = (float) Math.min(LONGEST, Math.sqrt(12 * sigma * sigma + 1));
        setMaxLength(length);
    }

    @Override
    protected void initFilter(AssetManager assets, RenderManager renderManager, ViewPort viewPort, int w, int h) {
        super.initFilter(assets, renderManager, viewPort, w, h);
        view = viewPort;
    }

    @Override
    protected void preFrame(float tpf) {
        super.preFrame(GlWindow.FRAME_SECONDS);
    }

    @Override
    protected void postQueue(RenderQueue queue) {
        // In split screen, jME 3.10 lends the viewport another camera for each frame.
        Camera camera = view.getCamera();
        shifted.set(camera.getProjectionMatrix());
        shifted.m02 += 2 * length * GlWindow.FRAME_SECONDS / camera.getWidth();
        camera.setProjectionMatrix(shifted);
        super.postQueue(queue);
        camera.setProjectionMatrix(null);
        super.postQueue(queue);
    }
}
