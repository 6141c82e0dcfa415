package io.github.jmeblur.internal.gpu;

import com.jme3.renderer.Renderer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.internal.engine.Disposal;
import io.github.jmeblur.internal.engine.DrawState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Drivers finish compiling a shader at its first draw, and for the very formats that it reads and writes. A rehearsal
 * makes those draws for real, on buffers of a few texels, and leaves no mark. Close it to go back to the frame.
 */
public final class WarmUp implements AutoCloseable {
    /** Finer than the steps between loop lengths. From sigma 40 up, plans only repeat the passes that they have had. */
    private static final double FINE_STEP = 1.06;

    private static final double COARSE_STEP = 1.6;

    private final GpuContext renderer;
    private final DrawState state;
    private final BufferPool realPool;
    private final List<Image> standIns = new ArrayList<>();

    public WarmUp(GpuContext renderer) {
        this.renderer = renderer;
        state = new DrawState(renderer.renderManager());
        state.capture();
        realPool = renderer.swapPool(new BufferPool(true));
    }

    /** Sigmas that between them take every kind of pass that a fade can. */
    public static void forEachSigma(DoubleConsumer action) {
        action.accept(0);
        for (double sigma = 0.3; sigma < 1000; sigma *= sigma < 40 ? FINE_STEP : COARSE_STEP) {
            action.accept(sigma);
        }
    }

    /** Something to read in place of a picture of this format. */
    public Image standIn(Format format) {
        Image image = new Texture2D(BufferPool.MINIATURE_SIZE, BufferPool.MINIATURE_SIZE, format).getImage();
        standIns.add(image);
        return image;
    }

    /** From here on, passes read as they do in an animation, from the corners of larger buffers. */
    public void assumeCorners() {
        renderer.assumeCorners(true);
    }

    /** Directs the next draws at a real buffer, or the window, but just outside it. */
    public void aimPast(@Nullable FrameBuffer buffer) {
        Renderer engine = renderer.renderManager().getRenderer();
        engine.setFrameBuffer(buffer);
        engine.setViewPort(-2, -2, 1, 1);
        engine.setClipRect(-2, -2, 1, 1);
    }

    @Override
    public void close() {
        renderer.assumeCorners(false);
        renderer.swapPool(realPool).releaseAll();
        standIns.forEach(Disposal::dispose);
        state.restore();
    }
}
