package io.github.jmeblur.internal.render;

import com.jme3.texture.FrameBuffer;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.NativeObject;

/** A texture that can be drawn to. Unlike the engine's filter passes, it has no depth buffer unless asked. */
public final class RenderTarget {
    private final FrameBuffer frameBuffer;
    private final Texture2D texture;

    RenderTarget(int width, int height, Format format, ColorSpace colorSpace) {
        texture = new Texture2D(width, height, format);
        texture.getImage().setColorSpace(colorSpace);
        frameBuffer = new FrameBuffer(width, height, 1);
        frameBuffer.setName("JmeBlur");
        if (format.isDepthFormat()) {
            frameBuffer.setDepthTarget(FrameBufferTarget.newTarget(texture));
        } else {
            frameBuffer.addColorTarget(FrameBufferTarget.newTarget(texture));
        }
    }

    public FrameBuffer frameBuffer() {
        return frameBuffer;
    }

    public Texture2D texture() {
        return texture;
    }

    public Image image() {
        return texture.getImage();
    }

    boolean matches(int width, int height, Format format, ColorSpace colorSpace) {
        Image image = image();
        return image.getWidth() == width
                && image.getHeight() == height
                && image.getFormat() == format
                && image.getColorSpace() == colorSpace;
    }

    /** False before the first draw, and again after a context restart. */
    boolean isOnGpu() {
        return frameBuffer.getId() != NativeObject.INVALID_ID;
    }

    void dispose() {
        // The engine logs a warning when asked to delete what a context restart has already taken.
        if (isOnGpu()) {
            frameBuffer.dispose();
        }
        dispose(image());
    }

    static void dispose(Image image) {
        if (image.getId() != NativeObject.INVALID_ID) {
            image.dispose();
        }
    }
}
