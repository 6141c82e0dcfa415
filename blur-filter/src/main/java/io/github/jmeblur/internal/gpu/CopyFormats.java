package io.github.jmeblur.internal.gpu;

import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.engine.EngineInternals;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * The formats that a copy of a buffer might need, the likeliest first. The order matters even though each is tried: a
 * driver that forgives the wrong format may take a slow path for it.
 */
final class CopyFormats {
    private static final int RED_BITS = 0x0D52;
    private static final int ALPHA_BITS = 0x0D55;
    private static final int DEPTH_BITS = 0x0D56;
    private static final int STENCIL_BITS = 0x0D57;
    static final int SAMPLES = 0x80A9;

    private CopyFormats() {}

    /** The window must be bound. */
    static Set<Format> ofWindowColour(EngineInternals internals) {
        // Only multisampling demands equal formats.
        boolean exact = internals.integer(SAMPLES) > 1;
        Format likeliest =
                switch (internals.integer(RED_BITS)) {
                    case 5 -> exact ? Format.RGB565 : Format.RGBA8;
                    case 10 -> Format.RGB10A2;
                    case 16 -> Format.RGBA16F;
                    // Where the driver will not say, the engine's default has no alpha.
                    default -> exact && internals.integer(ALPHA_BITS) <= 0 ? Format.RGB8 : Format.RGBA8;
                };
        return inOrder(
                likeliest, Format.RGBA8, Format.RGB8, Format.RGB565, Format.RGB10A2, Format.RGBA16F, Format.RGB5A1);
    }

    /** The window must be bound. */
    static Set<Format> ofWindowDepth(EngineInternals internals) {
        return switch (internals.integer(DEPTH_BITS)) {
            case 0 -> inOrder();
            case 16 -> ofDepth(Format.Depth16);
            case 32 -> ofDepth(Format.Depth32F);
            default -> ofDepth(internals.integer(STENCIL_BITS) == 0 ? Format.Depth24 : Format.Depth24Stencil8);
        };
    }

    /** A driver may choose differently for a texture and a render buffer that are both asked for as plain Depth. */
    static Set<Format> ofDepth(Format likeliest) {
        return inOrder(
                likeliest, Format.Depth24Stencil8, Format.Depth24, Format.Depth16, Format.Depth32F, Format.Depth32);
    }

    private static Set<Format> inOrder(Format... formats) {
        return new LinkedHashSet<>(Arrays.asList(formats));
    }
}
