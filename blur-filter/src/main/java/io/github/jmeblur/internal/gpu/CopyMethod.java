package io.github.jmeblur.internal.gpu;

import com.jme3.renderer.Renderer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import org.jspecify.annotations.Nullable;

/** A way to copy a buffer: what the copy is stored as, and what then gives back the values that shaders wrote. */
record CopyMethod(Format format, ColorSpace colorSpace, SrgbConversion conversion) {
    static CopyMethod plain(Format format) {
        return new CopyMethod(format, ColorSpace.Linear, SrgbConversion.NONE);
    }

    /** An attachment's image if a shader can read it where it is, and otherwise null. */
    static @Nullable Image plainTexture(FrameBuffer buffer, FrameBuffer.@Nullable RenderBuffer attachment) {
        return attachment != null
                        && attachment.getTexture() instanceof Texture2D texture
                        && buffer.getSamples() <= 1
                        && attachment.getLevel() == 0
                ? texture.getImage()
                : null;
    }

    /** Copies a buffer, or the window, into the target that is bound. The clip rectangle limits the work. */
    static void copy(Renderer renderer, @Nullable FrameBuffer source, RenderTarget target) {
        boolean depth = target.image().getFormat().isDepthFormat();
        renderer.copyFrameBuffer(source, target.frameBuffer(), !depth, depth);
    }
}
