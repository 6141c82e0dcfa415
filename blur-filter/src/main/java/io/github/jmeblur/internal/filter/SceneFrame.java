package io.github.jmeblur.internal.filter;

import com.jme3.renderer.ViewPort;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.gpu.BufferFormats;
import io.github.jmeblur.internal.gpu.BufferReader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an effect may know of the frame beside its colours: the view, the time and the depth. */
public final class SceneFrame {
    private final BufferReader reader;
    private ViewPort viewPort;

    /** Where the processor's picture ends up. Null for the window. */
    private @Nullable FrameBuffer output;

    private @Nullable FrameBuffer buffer;
    private FrameBuffer.@Nullable RenderBuffer attachedDepth;
    private Format depthFormat = Format.Depth;
    private float seconds;

    SceneFrame(BufferReader reader, ViewPort viewPort) {
        this.reader = reader;
        this.viewPort = viewPort;
    }

    void setView(ViewPort newViewPort, @Nullable FrameBuffer newOutput) {
        viewPort = newViewPort;
        output = newOutput;
    }

    void setFrame(FrameBuffer sceneBuffer, float frameSeconds) {
        buffer = sceneBuffer;
        seconds = frameSeconds;
    }

    public ViewPort viewPort() {
        return viewPort;
    }

    /** How long this frame lasts. */
    public float seconds() {
        return seconds;
    }

    /** Whether anything will look at alpha: the background is see-through, and the output keeps that. */
    public boolean isLayer() {
        return viewPort.getBackgroundColor().a < 1
                && output != null
                && output.getColorTarget() != null
                && BufferFormats.hasAlpha(output.getColorTarget().getFormat());
    }

    /**
     * The scene's depth, with one sample a pixel, or null if it is not needed or cannot be read. Ask in every frame.
     *
     * <p>A running processor makes a depth texture for a new filter, but does not attach it. So the first frame's depth
     * is copied from whatever is attached, and then the engine is made to attach anew.
     */
    public @Nullable Image depth(boolean needed) {
        FrameBuffer scene = Objects.requireNonNull(buffer, "No frame is being drawn");
        Image depth;
        if (Objects.equals(attachedDepth, scene.getDepthTarget())) {
            depth = needed ? reader.depth(scene, null) : null;
        } else {
            depth = reader.copyOfDepth(scene, null);
            attachedDepth = scene.getDepthTarget();
            scene.setUpdateNeeded();
        }
        depthFormat = depth == null ? depthFormat : depth.getFormat();
        return needed ? depth : null;
    }

    /** That of the last depth, for a warm-up to stand in for. */
    public Format depthFormat() {
        return depthFormat;
    }
}
