package io.github.jmeblur.internal.gpu;

import com.jme3.renderer.Caps;
import com.jme3.renderer.Renderer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** Brings a buffer's pixels to the CPU. */
public final class ReadBack {
    private static final float LARGEST_HALF = 65504;
    private static final float SMALLEST_NORMAL_HALF = 0x1p-14f;
    private static final float HALF_STEP = 0x1p-24f;

    private ReadBack() {}

    /**
     * An image that the engine can upload again at any time. It has the target's own format, except that whole floats
     * become half floats if they all fit.
     */
    public static Image of(GpuContext gpu, RenderTarget target) {
        Renderer renderer = gpu.renderer();
        target.bind(renderer);
        Format format = target.image().getFormat();
        // Whole floats are all that ES promises to read from a float buffer.
        boolean asFloats = format == Format.RGBA16F && renderer.getCaps().contains(Caps.OpenGLES20);
        Image pixels = blank(asFloats ? Format.RGBA32F : format, target.image());
        renderer.readFrameBufferWithFormat(target.frameBuffer(), pixels.getData(0), pixels.getFormat());
        return asFloats || (format == Format.RGBA32F && fitsHalves(pixels.getData(0))) ? inHalves(pixels) : pixels;
    }

    private static Image blank(Format format, Image size) {
        int bytes = size.getWidth() * size.getHeight() * (format.getBitsPerPixel() / Byte.SIZE);
        return new Image(
                format, size.getWidth(), size.getHeight(), BufferUtils.createByteBuffer(bytes), ColorSpace.Linear);
    }

    private static boolean fitsHalves(ByteBuffer floats) {
        return IntStream.range(0, floats.capacity() / Float.BYTES)
                .allMatch(i -> Math.abs(floats.getFloat(i * Float.BYTES)) <= LARGEST_HALF);
    }

    private static Image inHalves(Image whole) {
        Image halves = blank(Format.RGBA16F, whole);
        ByteBuffer from = whole.getData(0);
        ByteBuffer to = halves.getData(0);
        for (int i = 0; i < from.capacity() / Float.BYTES; i++) {
            to.putShort(i * Short.BYTES, toHalf(from.getFloat(i * Float.BYTES)));
        }
        return halves;
    }

    /** Rounds to the nearest. The engine's own conversion mistakes the smallest values. */
    private static short toHalf(float value) {
        float size = Math.min(Math.abs(value), LARGEST_HALF);
        // A float has 13 more bits of fraction, and an exponent whose bias is 112 greater.
        int bits = size >= SMALLEST_NORMAL_HALF
                ? ((Float.floatToIntBits(size) + (1 << 12)) >> 13) - (112 << 10)
                : Math.round(size / HALF_STEP);
        return (short) (value < 0 ? bits | 0x8000 : bits);
    }
}
