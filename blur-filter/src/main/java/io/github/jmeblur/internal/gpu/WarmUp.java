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
import org.jspecify.annotations.Nullable;

/**
 * Drivers finish compiling a shader at its first draw, and for the very formats that it reads and writes. While a
 * warm-up is open, passes make those draws for real, on buffers of a few texels. As a target it stands for the real
 * output, and leaves no mark on it. Close it to go back to the frame.
 */
public final class WarmUp implements Target, AutoCloseable {
    private final GpuContext gpu;
    private final @Nullable FrameBuffer output;
    private final DrawState state;
    private final BufferPool miniature = new BufferPool(true);
    private final List<Image> standIns = new ArrayList<>();

    /** A null output is the window. */
    public WarmUp(GpuContext gpu, @Nullable FrameBuffer output) {
        this.gpu = gpu;
        this.output = output;
        state = new DrawState(gpu.renderManager());
        state.capture();
        gpu.setWarmUpPool(miniature);
    }

    /** Something to read in place of a picture of this format. */
    public Image standIn(Format format) {
        Image image = new Texture2D(BufferPool.MINIATURE_SIZE, BufferPool.MINIATURE_SIZE, format).getImage();
        standIns.add(image);
        return image;
    }

    /** Binds the output, with a viewport just outside it. */
    @Override
    public void bind(Renderer renderer) {
        renderer.setFrameBuffer(output);
        renderer.setViewPort(-2, -2, 1, 1);
        renderer.setClipRect(-2, -2, 1, 1);
    }

    @Override
    public void close() {
        gpu.setWarmUpPool(null);
        miniature.releaseAll();
        standIns.forEach(Disposal::dispose);
        state.restore();
    }
}
