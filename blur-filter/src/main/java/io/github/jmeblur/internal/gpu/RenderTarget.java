package io.github.jmeblur.internal.gpu;

import com.jme3.renderer.Renderer;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.NativeObject;
import io.github.jmeblur.internal.engine.DebugNames;
import io.github.jmeblur.internal.engine.Disposal;
import io.github.jmeblur.internal.engine.WatchedFrameBuffer;

/** A texture that can be drawn to. Unlike the engine's filter passes, it has no depth buffer unless asked. */
public final class RenderTarget implements Target {
    private final WatchedFrameBuffer frameBuffer;
    private final Texture2D texture;
    private final Image image;
    private boolean mayHoldNaN;

    public RenderTarget(String name, int width, int height, Format format, ColorSpace colorSpace) {
        this(name, new Texture2D(), width, height, format, colorSpace);
        texture.setMinFilter(Texture.MinFilter.NearestNoMipMaps);
        texture.setMagFilter(Texture.MagFilter.Nearest);
    }

    /** Gives a texture a new, blank image to draw to, and leaves its filtering as it is. */
    public RenderTarget(String name, Texture2D texture, int width, int height, Format format, ColorSpace colorSpace) {
        this.texture = texture;
        image = new Image(format, width, height, null, colorSpace);
        texture.setImage(image);
        frameBuffer = new WatchedFrameBuffer(width, height);
        rename(name);
        frameBuffer.setSrgb(colorSpace == ColorSpace.sRGB);
        if (format.isDepthFormat()) {
            frameBuffer.setDepthTarget(FrameBufferTarget.newTarget(texture));
        } else {
            frameBuffer.addColorTarget(FrameBufferTarget.newTarget(texture));
        }
    }

    public WatchedFrameBuffer frameBuffer() {
        return frameBuffer;
    }

    public Texture2D texture() {
        return texture;
    }

    public Image image() {
        return image;
    }

    /** The name is for a GPU profiler. */
    void rename(String name) {
        DebugNames.label(frameBuffer, name);
    }

    /** True of the game's own pixels. What the library's shaders store is finite. */
    public void setMayHoldNaN(boolean may) {
        mayHoldNaN = may && image.getFormat().isFloatingPont();
    }

    /** So may new memory. */
    boolean mayHoldNaN() {
        return mayHoldNaN || !isOnGpu();
    }

    long texels() {
        return (long) image.getWidth() * image.getHeight();
    }

    public boolean matches(int width, int height, Format format, ColorSpace colorSpace) {
        return image.getWidth() == width
                && image.getHeight() == height
                && image.getFormat() == format
                && image.getColorSpace() == colorSpace;
    }

    /** False before the first draw, and again after a context restart. */
    public boolean isOnGpu() {
        return frameBuffer.getId() != NativeObject.INVALID_ID;
    }

    /** Binds all of it, with no clipping. */
    @Override
    public void bind(Renderer renderer) {
        // An sRGB target is stored as such, whether or not the game has its own sRGB images decoded.
        boolean switched = frameBuffer.isSrgb() && !isOnGpu() && !renderer.isLinearizeSrgbImages();
        if (switched) {
            renderer.setLinearizeSrgbImages(true);
        }
        try {
            Target.bindWhole(renderer, frameBuffer);
        } finally {
            if (switched) {
                renderer.setLinearizeSrgbImages(false);
            }
        }
    }

    public void dispose() {
        Disposal.dispose(frameBuffer);
        Disposal.dispose(image);
    }
}
