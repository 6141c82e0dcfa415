package io.github.jmeblur.internal.gpu;

import com.jme3.renderer.Camera;
import com.jme3.renderer.Caps;
import com.jme3.renderer.Renderer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.Regions;
import org.jspecify.annotations.Nullable;

/**
 * Gives what a frame buffer or the window holds as images that a shader can read, with each pixel in its place and with
 * the values that shaders wrote. A plain texture is read where it is. Anything else is copied, which also averages
 * multisampled pixels. Like a pass, it changes the frame buffer, the viewport and the clip rectangle.
 */
public final class BufferReader {
    private final GpuContext gpu;
    private final Renderer renderer;
    private final Pass convert;
    private final CopyMethods methods;
    private int windowWidth = 1;
    private int windowHeight = 1;

    public BufferReader(GpuContext gpu) {
        this.gpu = gpu;
        renderer = gpu.renderer();
        convert = new Pass(gpu, "Convert");
        methods = new CopyMethods(gpu);
    }

    /** Says how far into the window the copies must reach. */
    public void coverWindow(Area view, Camera camera) {
        windowWidth = sizeClass(view.left, view.right, camera.getWidth());
        windowHeight = sizeClass(view.bottom, view.top, camera.getHeight());
    }

    /**
     * Returns null if the driver accepts no copy.
     *
     * @param buffer null for the window
     * @param regions the pixels that are needed, or null for all
     */
    public @Nullable Image colour(@Nullable FrameBuffer buffer, @Nullable Regions regions) {
        Image texture = buffer == null ? null : CopyMethod.plainTexture(buffer, buffer.getColorTarget());
        if (buffer != null && !mayBeSrgb(buffer)) {
            return texture != null
                    ? texture
                    : copy(buffer, buffer.getColorTarget().getFormat(), ColorSpace.Linear, regions);
        }
        CopyMethod method = methods.colour(buffer);
        if (method == null) {
            return null;
        }
        Image copy = texture != null ? texture : copy(buffer, method.format(), method.colorSpace(), regions);
        if (method.conversion() == SrgbConversion.NONE) {
            return copy;
        }
        RenderTarget converted = gpu.take("Converted copy", copy.getWidth(), copy.getHeight());
        method.conversion().apply(convert, copy).clip(regions).draw(converted);
        if (texture == null) {
            gpu.giveBack(copy);
        }
        return converted.image();
    }

    /** Whether {@link #colour} gave the buffer's own texture, which drawing to the buffer changes. */
    @SuppressWarnings("ReferenceEquality") // Image.equals compares size and format.
    public static boolean isOwnColour(@Nullable FrameBuffer buffer, Image image) {
        return buffer != null && CopyMethod.plainTexture(buffer, buffer.getColorTarget()) == image;
    }

    /** All of a buffer's colour: with its samples where a shader can read those, and otherwise as {@link #colour}. */
    public @Nullable Image colourWithSamples(FrameBuffer buffer) {
        Texture texture = buffer.getColorTarget().getTexture();
        return buffer.getSamples() > 1 && texture != null && !mayBeSrgb(buffer)
                ? texture.getImage()
                : colour(buffer, null);
    }

    /** A driver may give a buffer more samples than were asked for, and the engine never finds out. It may stall. */
    public int countSamples(FrameBuffer buffer) {
        renderer.setFrameBuffer(buffer);
        int samples = gpu.internals().integer(CopyFormats.SAMPLES);
        return samples > 0 ? samples : buffer.getSamples();
    }

    /** Returns null if there is no depth, or no way to read it. */
    public @Nullable Image depth(@Nullable FrameBuffer buffer, @Nullable Regions regions) {
        Image texture = buffer == null ? null : CopyMethod.plainTexture(buffer, buffer.getDepthTarget());
        return texture != null ? texture : copyOfDepth(buffer, regions);
    }

    public @Nullable Image copyOfDepth(@Nullable FrameBuffer buffer, @Nullable Regions regions) {
        boolean possible =
                renderer.getCaps().contains(Caps.DepthTexture) && (buffer == null || buffer.getDepthTarget() != null);
        CopyMethod method = possible ? methods.depth(buffer) : null;
        return method == null ? null : copy(buffer, method.format(), ColorSpace.Linear, regions);
    }

    /** Says that the game may have switched sRGB writes since the last read. */
    public void recheckGamma() {
        methods.recheckGamma();
    }

    private Image copy(@Nullable FrameBuffer buffer, Format format, ColorSpace space, @Nullable Regions regions) {
        int width = buffer == null ? windowWidth : buffer.getWidth();
        int height = buffer == null ? windowHeight : buffer.getHeight();
        RenderTarget target =
                gpu.take(format.isDepthFormat() ? "Depth copy" : "Colour copy", width, height, format, space, false);
        target.setMayHoldNaN(false);
        gpu.begin(target, regions == null ? target.texels() : regions.texels());
        for (int i = 0; i < (regions == null ? 1 : regions.count()); i++) {
            if (regions != null) {
                gpu.clipTo(regions.get(i));
            }
            CopyMethod.copy(renderer, buffer, target);
        }
        target.setMayHoldNaN(true);
        return target.image();
    }

    /** A view that is away from the corner may be sliding, and should meet few sizes on its way. */
    private static int sizeClass(int start, int end, int window) {
        return start == 0 ? end : Math.max(end, Math.min(window, Integer.highestOneBit(2 * end - 1)));
    }

    private static boolean mayBeSrgb(FrameBuffer buffer) {
        Texture texture = buffer.getColorTarget().getTexture();
        Format format = buffer.getColorTarget().getFormat();
        return !format.isFloatingPont()
                && (texture == null ? buffer.isSrgb() : texture.getImage().getColorSpace() == ColorSpace.sRGB);
    }
}
