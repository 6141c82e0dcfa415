package io.github.jmeblur.internal.gpu;

import com.jme3.renderer.Caps;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.internal.engine.DrawState;
import io.github.jmeblur.internal.engine.EngineInternals;
import io.github.jmeblur.internal.engine.Warning;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses the format of the buffers between passes. */
public final class BufferFormats {
    private static final Warning EIGHT_BITS =
            new Warning("This device cannot render to half-float buffers, so jme-blur uses 8 bits."
                    + " Gradients may band, and colours brighter than 1 are clipped.");

    /** Each engine release splits this capability further, so take the most exact one that it knows. */
    private static final Caps HALF_FLOAT_TARGETS =
            firstKnown("HalfFloatColorBufferRGBA", "FloatColorBufferRGBA", "FloatColorBuffer");

    private static final Caps HALF_FLOAT_FILTERING = firstKnown("HalfFloatTextureFilter", "FloatTexture");

    private static final Set<Format> OPAQUE =
            EnumSet.of(Format.RGB111110F, Format.RGB16F, Format.RGB32F, Format.RGB8, Format.BGR8, Format.RGB565);

    private BufferFormats() {}

    public static boolean hasAlpha(Format format) {
        return !OPAQUE.contains(format);
    }

    /** Whether a format holds colours that are too bright for half floats. */
    public static boolean hasWholeFloats(Format format) {
        return format.name().endsWith("32F") && !format.isDepthFormat();
    }

    /** A little more than depth is rounded by. */
    public static double depthTolerance(Format depth, Renderer renderer) {
        // With more bits, it is the precision of a float that counts.
        return hasSixteenBits(depth, renderer) ? 1.5 / 65535 : 1e-6;
    }

    public static boolean hasSixteenBits(Format depth, Renderer renderer) {
        return depth == Format.Depth16
                || (depth == Format.Depth && renderer.getCaps().contains(Caps.OpenGLES20));
    }

    /** RGBA32F where the driver can both draw to it and filter it, or else the usual format. */
    public static Format widest(RenderManager renderManager) {
        Set<Caps> caps = renderManager.getRenderer().getCaps();
        // ES may do either without the other, and only newer engines say whether it filters.
        boolean wholeFloats = caps.contains(Caps.OpenGLES20)
                ? caps.stream().anyMatch(cap -> cap.name().equals("FloatTextureFilter"))
                        && canDrawTo(Format.RGBA32F, renderManager)
                : caps.contains(Caps.OpenGL30);
        return wholeFloats ? Format.RGBA32F : intermediate(renderManager);
    }

    public static Format intermediate(RenderManager renderManager) {
        Set<Caps> caps = renderManager.getRenderer().getCaps();
        boolean halfFloats;
        if (caps.contains(Caps.OpenGLES30)) {
            // ES 3 always filters them, and may draw to them. Engines misreport both.
            halfFloats = canDrawTo(Format.RGBA16F, renderManager);
        } else {
            // OpenGL 3 always has them, but older engines look only for extensions that a core profile need not list.
            halfFloats = caps.contains(Caps.OpenGL30)
                    || (caps.contains(HALF_FLOAT_TARGETS) && caps.contains(HALF_FLOAT_FILTERING));
        }
        if (!halfFloats) {
            EIGHT_BITS.give();
        }
        return halfFloats ? Format.RGBA16F : Format.RGBA8;
    }

    private static boolean canDrawTo(Format format, RenderManager renderManager) {
        Renderer renderer = renderManager.getRenderer();
        DrawState state = new DrawState(renderManager);
        RenderTarget trial = new RenderTarget("Format trial", 1, 1, format, ColorSpace.Linear);
        state.capture();
        boolean accepted = new EngineInternals(renderer).accepts(() -> trial.bind(renderer));
        state.restore();
        trial.dispose();
        return accepted;
    }

    private static Caps firstKnown(String... names) {
        return Stream.of(names)
                .flatMap(name ->
                        Stream.of(Caps.values()).filter(cap -> cap.name().equals(name)))
                .findFirst()
                .orElseThrow(IllegalStateException::new);
    }
}
