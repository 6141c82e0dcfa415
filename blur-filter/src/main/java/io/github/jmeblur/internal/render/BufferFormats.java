package io.github.jmeblur.internal.render;

import com.jme3.renderer.Caps;
import com.jme3.renderer.Renderer;
import com.jme3.texture.Image.Format;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Chooses the format of the buffers between passes. */
final class BufferFormats {
    private static final Logger LOGGER = Logger.getLogger(BufferFormats.class.getName());
    private static final AtomicBoolean FALLBACK_REPORTED = new AtomicBoolean();
    /** Each engine release splits this capability further, so take the most exact one that it knows. */
    private static final Caps HALF_FLOAT_TARGETS =
            firstKnown("HalfFloatColorBufferRGBA", "FloatColorBufferRGBA", "FloatColorBuffer");

    private static final Caps HALF_FLOAT_FILTERING = firstKnown("HalfFloatTextureFilter", "FloatTexture");

    private BufferFormats() {}

    static Format intermediate(Renderer renderer) {
        Set<Caps> caps = renderer.getCaps();
        // OpenGL 3 always has them, but older engines look only for extensions that a core profile need not list.
        if (caps.contains(Caps.OpenGL30)
                || (caps.contains(HALF_FLOAT_TARGETS) && caps.contains(HALF_FLOAT_FILTERING))) {
            return Format.RGBA16F;
        }
        if (!FALLBACK_REPORTED.getAndSet(true)) {
            LOGGER.warning("This device cannot render to half-float buffers, so jme-blur uses 8 bits."
                    + " Gradients may band, and colours brighter than 1 are clipped.");
        }
        return Format.RGBA8;
    }

    private static Caps firstKnown(String... names) {
        return Stream.of(names)
                .flatMap(name ->
                        Stream.of(Caps.values()).filter(cap -> cap.name().equals(name)))
                .findFirst()
                .orElseThrow();
    }
}
