package io.github.jmeblur.internal.texture;

import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import org.jspecify.annotations.Nullable;

/** The one texture that every live blur is drawn to, so that a material can keep it. */
final class LiveResult {
    private final Texture2D texture = new Texture2D();
    private @Nullable RenderTarget target;
    private boolean mipmapped;

    @SuppressWarnings("ReferenceEquality") // Image.equals compares size and format, so two blank buffers are equal.
    boolean holds(Image image) {
        return texture.getImage() == image;
    }

    /** The engine makes the mipmaps, if the texture's filter needs any, when it next leaves this buffer. */
    Texture2D draw(Pass lastPass, int width, int height, Format format) {
        Image image = lastPass.draw(fit(width, height, format)).image();
        // Or the engine would answer a mipmap filter by uploading the image again, with no pixels.
        image.setMipmapsGenerated(true);
        return texture;
    }

    void release() {
        if (target != null) {
            target.dispose();
            target = null;
        }
    }

    /** The engine decides at an image's first upload whether it can ever have mipmaps. */
    private RenderTarget fit(int width, int height, Format format) {
        boolean wantsMipmaps = texture.getMinFilter().usesMipMapLevels();
        if (target == null || !target.matches(width, height, format, ColorSpace.Linear) || mipmapped != wantsMipmaps) {
            release();
            target = new RenderTarget("Texture result", texture, width, height, format, ColorSpace.Linear);
            mipmapped = wantsMipmaps;
            try {
                target.frameBuffer().setMipMapsGenerationHint(true);
            } catch (NoSuchMethodError olderEngine) {
                // It has no switch that would turn them off either.
            }
        }
        return target;
    }
}
