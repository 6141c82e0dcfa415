package io.github.jmeblur.internal.gpu;

import com.jme3.renderer.Caps;
import com.jme3.renderer.Renderer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import io.github.jmeblur.internal.engine.Disposal;
import io.github.jmeblur.internal.engine.EngineInternals;
import io.github.jmeblur.internal.engine.Regions;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds out how one buffer, or the window, can be copied. The engine does not tell a window's formats, and drivers
 * differ in which copies they accept and in whether drawing, copying and sampling each convert sRGB. So this draws a
 * known grey on the corner pixel, sees what comes back by each method, and puts the pixel back.
 */
final class CopyProbe implements AutoCloseable {
    /** Encoded it is 124 and decoded 8, which no rounding can confuse with it. */
    private static final int GREY = 51;

    /** A little more than one step of a five-bit channel. */
    private static final int TOLERANCE = 10;

    private static final int CONVERTED = 1;
    private static final int REQUANTISED = 2;
    private static final int UNRECOGNISED = 4;

    private final GpuContext gpu;
    private final Renderer renderer;
    private final EngineInternals internals;
    private final Pass convert;
    private final @Nullable FrameBuffer buffer;
    private final Target source;
    private final Regions corner = new Regions();
    private final List<RenderTarget> targets = new ArrayList<>();
    private final ByteBuffer pixel = BufferUtils.createByteBuffer(4);
    private final Image grey = new Image(
            Format.RGBA8, 1, 1, BufferUtils.createByteBuffer(new byte[] {GREY, GREY, GREY, -1}), ColorSpace.Linear);

    /** The penalty is the sum of the flaws above. */
    private record Outcome(CopyMethod method, int penalty, Image original) {}

    CopyProbe(GpuContext gpu, @Nullable FrameBuffer buffer) {
        this.gpu = gpu;
        this.renderer = gpu.renderer();
        this.internals = gpu.internals();
        this.convert = new Pass(gpu, "Convert");
        this.buffer = buffer;
        source = bound -> bound.setFrameBuffer(buffer);
        corner.add().set(0, 0, 1, 1);
    }

    @Nullable
    CopyMethod depth() {
        if (!internals.seesErrors()) {
            // A wrong guess would be an error in every frame.
            return buffer == null
                    ? null
                    : CopyMethod.plain(buffer.getDepthTarget().getFormat());
        }
        renderer.setFrameBuffer(buffer);
        for (Format format : buffer == null
                ? CopyFormats.ofWindowDepth(internals)
                : CopyFormats.ofDepth(buffer.getDepthTarget().getFormat())) {
            if (copy(format, ColorSpace.Linear) != null) {
                return CopyMethod.plain(format);
            }
        }
        return null;
    }

    /** For a buffer whose texture is read where it is, and may be decoded without having been encoded. */
    CopyMethod inPlace(Image texture) {
        RenderTarget original = newTarget(1, 1, gpu.format(), ColorSpace.Linear);
        drawOnCorner(original, texture, SrgbConversion.NONE);
        drawOnCorner(source, grey, SrgbConversion.NONE);
        SrgbConversion found = conversionFor(texture);
        SrgbConversion conversion = found == null ? SrgbConversion.NONE : found;
        drawOnCorner(source, original.image(), conversion);
        return new CopyMethod(texture.getFormat(), texture.getColorSpace(), conversion);
    }

    @Override
    public void close() {
        Disposal.dispose(grey);
        targets.forEach(RenderTarget::dispose);
    }

    @Nullable
    CopyMethod colour(boolean likelySrgb) {
        renderer.setFrameBuffer(buffer);
        Set<Format> formats = buffer == null
                ? CopyFormats.ofWindowColour(internals)
                : EnumSet.of(buffer.getColorTarget().getFormat());

        Outcome best = null;
        for (Format format : formats) {
            for (ColorSpace space : spaces(format, likelySrgb)) {
                Outcome outcome = best != null && best.penalty == 0 ? null : tryOut(format, space);
                if (outcome != null && (best == null || outcome.penalty < best.penalty)) {
                    best = outcome;
                }
            }
        }
        if (best != null) {
            // ANGLE converts sRGB in a copy as it did in the buffer's last use, which must be a draw as in any frame.
            drawOnCorner(source, best.original, best.method.conversion());
        }
        return best == null ? null : best.method;
    }

    private List<ColorSpace> spaces(Format format, boolean likelySrgb) {
        if ((format != Format.RGBA8 && format != Format.RGB8)
                || !renderer.getCaps().contains(Caps.Srgb)) {
            return Collections.singletonList(ColorSpace.Linear);
        }
        return likelySrgb
                ? Arrays.asList(ColorSpace.sRGB, ColorSpace.Linear)
                : Arrays.asList(ColorSpace.Linear, ColorSpace.sRGB);
    }

    private @Nullable Outcome tryOut(Format format, ColorSpace space) {
        RenderTarget before = copy(format, space);
        if (before == null) {
            return null;
        }
        drawOnCorner(source, grey, SrgbConversion.NONE);
        RenderTarget after = copy(format, space);
        SrgbConversion conversion = after == null ? null : conversionFor(after.image());
        // A copy that changes the bytes has rounded them a second time, which bands the shadows.
        boolean requantised = buffer == null
                && after != null
                && !format.isFloatingPont()
                && Math.abs(read(null) - read(after.frameBuffer())) > TOLERANCE;
        CopyMethod method = new CopyMethod(format, space, conversion == null ? SrgbConversion.NONE : conversion);
        drawOnCorner(source, before.image(), method.conversion());
        if (conversion == null) {
            // A covered part of a window need not keep what is drawn on it, so the driver's consent still counts.
            return internals.seesErrors() ? new Outcome(method, UNRECOGNISED, before.image()) : null;
        }
        return new Outcome(
                method,
                (conversion == SrgbConversion.NONE ? 0 : CONVERTED) + (requantised ? REQUANTISED : 0),
                before.image());
    }

    private @Nullable SrgbConversion conversionFor(Image copy) {
        RenderTarget sampled = newTarget(1, 1, Format.RGBA8, ColorSpace.Linear);
        drawOnCorner(sampled, copy, SrgbConversion.NONE);
        int seen = read(sampled.frameBuffer());
        // Black is what a copy that did nothing leaves.
        return Stream.of(SrgbConversion.values())
                .filter(conversion -> seen > 0 && Math.abs(255 * conversion.before(GREY / 255.0) - seen) <= TOLERANCE)
                .findFirst()
                .orElse(null);
    }

    /** Returns null if the copy is refused. The engine copies a buffer whole, and the window up to the viewport. */
    private @Nullable RenderTarget copy(Format format, ColorSpace space) {
        RenderTarget target = buffer == null
                ? newTarget(1, 1, format, space)
                : newTarget(buffer.getWidth(), buffer.getHeight(), format, space);
        boolean accepted = internals.accepts(() -> {
            target.bind(renderer);
            renderer.setClipRect(0, 0, 1, 1);
            CopyMethod.copy(renderer, buffer, target);
        });
        // An exception may have left the engine half-way through binding.
        renderer.setFrameBuffer(buffer);
        return accepted ? target : null;
    }

    private void drawOnCorner(Target target, Image image, SrgbConversion conversion) {
        conversion
                .apply(convert, image)
                .viewport(0, 0, image.getWidth(), image.getHeight())
                .clip(corner)
                .draw(target);
    }

    /** The green byte of the corner pixel, as it is stored. */
    private int read(@Nullable FrameBuffer from) {
        renderer.setFrameBuffer(from);
        renderer.setViewPort(0, 0, 1, 1);
        pixel.put(1, (byte) 0);
        return internals.accepts(() -> renderer.readFrameBuffer(from, pixel)) ? pixel.get(1) & 0xFF : 0;
    }

    private RenderTarget newTarget(int width, int height, Format format, ColorSpace space) {
        RenderTarget target = new RenderTarget("Copy trial", width, height, format, space);
        targets.add(target);
        return target;
    }
}
