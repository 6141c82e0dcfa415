package io.github.jmeblur.internal.render;

import com.jme3.renderer.Caps;
import com.jme3.renderer.Renderer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;

/** Brings a buffer's pixels to the CPU. */
public final class ReadBack {
    private static final int CHANNELS = 4;
    private static final float LARGEST_HALF = 65504;
    private static final float SMALLEST_NORMAL_HALF = 0x1p-14f;
    private static final float HALF_STEP = 0x1p-24f;

    private ReadBack() {}

    /** An image of the target's own format, RGBA8 or RGBA16F, which the engine can upload again at any time. */
    public static Image of(BlurRenderer renderer, RenderTarget target) {
        Renderer engine = renderer.renderManager().getRenderer();
        Image image = target.image();
        int values = image.getWidth() * image.getHeight() * CHANNELS;
        boolean halves = image.getFormat() == Format.RGBA16F;
        ByteBuffer pixels = BufferUtils.createByteBuffer(halves ? values * Short.BYTES : values);
        renderer.aim(target);
        if (halves && engine.getCaps().contains(Caps.OpenGLES20)) {
            // Whole floats are all that ES promises to read from a float buffer.
            ByteBuffer floats = BufferUtils.createByteBuffer(values * Float.BYTES);
            engine.readFrameBufferWithFormat(target.frameBuffer(), floats, Format.RGBA32F);
            for (int i = 0; i < values; i++) {
                pixels.putShort(i * Short.BYTES, toHalf(floats.getFloat(i * Float.BYTES)));
            }
        } else {
            engine.readFrameBufferWithFormat(target.frameBuffer(), pixels, image.getFormat());
        }
        return new Image(image.getFormat(), image.getWidth(), image.getHeight(), pixels, ColorSpace.Linear);
    }

    /** For a value that was a half float before. The engine's own conversion mistakes the smallest ones. */
    private static short toHalf(float value) {
        float size = Math.min(Math.abs(value), LARGEST_HALF);
        // A float has 13 more bits of fraction, and an exponent whose bias is 112 greater.
        int bits = size >= SMALLEST_NORMAL_HALF
                ? (Float.floatToIntBits(size) >> 13) - (112 << 10)
                : Math.round(size / HALF_STEP);
        return (short) (value < 0 ? bits | 0x8000 : bits);
    }
}
