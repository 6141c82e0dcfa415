package io.github.jmeblur.internal.render;

import com.jme3.renderer.Caps;
import com.jme3.renderer.Renderer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import io.github.jmeblur.internal.plan.BlurPass;
import io.github.jmeblur.internal.plan.Grid;
import java.nio.ByteBuffer;

/** A blurred picture that outlives the frame it was made in, and the OpenGL context too where that is possible. */
public final class FrozenFrame {
    private final RenderTarget target;
    private final BlurPass presentation;
    private boolean backedUp;

    public FrozenFrame(Grid grid, Format format) {
        target = new RenderTarget(grid.width(), grid.height(), format, ColorSpace.Linear);
        presentation = BlurPass.presenting(grid);
    }

    public RenderTarget target() {
        return target;
    }

    public BlurPass presentation() {
        return presentation;
    }

    /**
     * Gives the image a copy of its pixels, which the engine uploads again after a context restart. OpenGL ES does not
     * promise to read half floats back, so there a restart loses the picture.
     */
    public void backUp(Renderer renderer) {
        if (renderer.getCaps().contains(Caps.OpenGLES20)) {
            return;
        }
        Image image = target.image();
        int bytesPerPixel = image.getFormat().getBitsPerPixel() / Byte.SIZE;
        ByteBuffer pixels = BufferUtils.createByteBuffer(image.getWidth() * image.getHeight() * bytesPerPixel);
        renderer.readFrameBufferWithFormat(target.frameBuffer(), pixels, image.getFormat());
        image.setData(pixels);
        backedUp = true;
    }

    public boolean isLost() {
        return !backedUp && !target.isOnGpu();
    }

    public void dispose() {
        target.dispose();
    }
}
