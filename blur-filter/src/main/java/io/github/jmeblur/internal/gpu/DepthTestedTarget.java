package io.github.jmeblur.internal.gpu;

import com.jme3.renderer.Renderer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.NativeObject;
import io.github.jmeblur.internal.engine.DebugNames;
import io.github.jmeblur.internal.engine.Disposal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Joins a picture to a depth from another buffer, for a game's shader, which cannot be made to read that. */
public final class DepthTestedTarget implements Target {
    private @Nullable FrameBuffer joined;

    /** Both keep what they hold. Nothing may sample either while this is bound. */
    public DepthTestedTarget join(Image colour, Image depth) {
        FrameBuffer buffer = joined;
        if (buffer == null || !holds(buffer, colour, depth)) {
            release();
            buffer = new FrameBuffer(colour.getWidth(), colour.getHeight(), 1);
            buffer.setSrgb(colour.getColorSpace() == ColorSpace.sRGB);
            buffer.addColorTarget(FrameBufferTarget.newTarget(new Texture2D(colour)));
            buffer.setDepthTarget(FrameBufferTarget.newTarget(new Texture2D(depth)));
            DebugNames.label(buffer, "Depth-tested");
            joined = buffer;
        }
        return this;
    }

    @Override
    public void bind(Renderer renderer) {
        Target.bindWhole(renderer, Objects.requireNonNull(joined, "Nothing has been joined"));
    }

    /** Releases it if the pool, or the processor, has freed either image. */
    public void releaseIfStale() {
        FrameBuffer buffer = joined;
        if (buffer != null && (isFreed(buffer.getColorTarget()) || isFreed(buffer.getDepthTarget()))) {
            release();
        }
    }

    /** A driver keeps a deleted texture for as long as a frame buffer has it. */
    public void release() {
        if (joined != null) {
            Disposal.dispose(joined);
            joined = null;
        }
    }

    private static boolean isFreed(FrameBuffer.RenderBuffer target) {
        return target.getTexture().getImage().getId() == NativeObject.INVALID_ID;
    }

    @SuppressWarnings("ReferenceEquality") // Image.equals compares size and format.
    private static boolean holds(FrameBuffer buffer, Image colour, Image depth) {
        return buffer.getColorTarget().getTexture().getImage() == colour
                && buffer.getDepthTarget().getTexture().getImage() == depth;
    }
}
