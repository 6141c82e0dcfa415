package io.github.jmeblur.internal.gpu;

import com.jme3.renderer.Caps;
import com.jme3.renderer.Renderer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** Brings a buffer's pixels to the CPU, all at once or some rows at a time. Each read waits for the GPU. */
public final class ReadBack {
    private static final float LARGEST_HALF = 65504;
    private static final float SMALLEST_NORMAL_HALF = 0x1p-14f;
    private static final float HALF_STEP = 0x1p-24f;

    private final GpuContext gpu;
    private final RenderTarget source;
    private final Image pixels;
    /** Whole floats are all that ES promises to read from a float buffer, though most drivers offer half floats too. */
    private boolean needsWholeFloats;

    private int rowsDone;

    public ReadBack(GpuContext gpu, RenderTarget source) {
        this.gpu = gpu;
        this.source = source;
        pixels = blank(source.image().getFormat(), source.image());
    }

    /**
     * An image that the engine can upload again at any time. It has the target's own format, except that whole floats
     * become half floats if they all fit.
     */
    public static Image of(GpuContext gpu, RenderTarget target) {
        ReadBack all = new ReadBack(gpu, target);
        all.read(Integer.MAX_VALUE);
        if (all.pixels.getFormat() != Format.RGBA32F || !fitsHalves(all.pixels.getData(0))) {
            return all.pixels;
        }
        Image halves = blank(Format.RGBA16F, all.pixels);
        toHalves(all.pixels.getData(0), halves.getData(0));
        return halves;
    }

    /** Reads the next rows: one, or as many as have this many texels. It changes the frame buffer and the viewport. */
    public void read(int mostTexels) {
        Renderer renderer = gpu.renderer();
        int width = pixels.getWidth();
        int rows = Math.min(pixels.getHeight() - rowsDone, Math.max(1, mostTexels / width));
        source.bind(renderer);
        renderer.setViewPort(0, rowsDone, width, rows);
        ByteBuffer store = pixels.getData(0).duplicate();
        // Older Android has this method on Buffer alone.
        ((Buffer) store).position(rowsDone * width * (pixels.getFormat().getBitsPerPixel() / Byte.SIZE));
        readViewport(store.slice().order(ByteOrder.nativeOrder()), width * rows);
        rowsDone += rows;
    }

    public boolean isComplete() {
        return rowsDone == pixels.getHeight();
    }

    /** In the buffer's own format. */
    public Image pixels() {
        return pixels;
    }

    private void readViewport(ByteBuffer store, int texels) {
        Renderer renderer = gpu.renderer();
        Runnable direct = () -> renderer.readFrameBufferWithFormat(source.frameBuffer(), store, pixels.getFormat());
        if (pixels.getFormat() != Format.RGBA16F || !renderer.getCaps().contains(Caps.OpenGLES20)) {
            direct.run();
            return;
        }
        needsWholeFloats = needsWholeFloats
                || !gpu.internals().seesErrors()
                || !gpu.internals().accepts(direct);
        if (needsWholeFloats) {
            ByteBuffer floats = BufferUtils.createByteBuffer(texels * (Format.RGBA32F.getBitsPerPixel() / Byte.SIZE));
            renderer.readFrameBufferWithFormat(source.frameBuffer(), floats, Format.RGBA32F);
            toHalves(floats, store);
        }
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

    private static void toHalves(ByteBuffer floats, ByteBuffer store) {
        for (int i = 0; i < floats.capacity() / Float.BYTES; i++) {
            store.putShort(i * Short.BYTES, toHalf(floats.getFloat(i * Float.BYTES)));
        }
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
