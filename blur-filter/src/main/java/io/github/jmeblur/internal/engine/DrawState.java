package io.github.jmeblur.internal.engine;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.shader.Shader;
import com.jme3.shader.Uniform;
import com.jme3.shader.UniformBinding;
import com.jme3.texture.FrameBuffer;
import org.jspecify.annotations.Nullable;

/** Where the engine is drawing at one moment, and the way back there. */
public final class DrawState {
    /** The engine has no getters for its viewport and matrices, but will fill in any shader's uniforms. */
    private final Shader probe = new Shader();

    private final Uniform viewPort = bind(UniformBinding.ViewPort);
    private final Uniform viewProjection = bind(UniformBinding.ViewProjectionMatrix);
    private final Uniform worldViewProjection = bind(UniformBinding.WorldViewProjectionMatrix);
    private final Area view = new Area();
    private final Area clip = new Area();
    private final RenderManager renderManager;
    private final EngineInternals internals;
    private @Nullable FrameBuffer buffer;
    private boolean clipped;

    public DrawState(RenderManager renderManager) {
        this.renderManager = renderManager;
        internals = new EngineInternals(renderManager.getRenderer());
    }

    public void capture() {
        renderManager.updateUniformBindings(probe);
        Vector4f box = (Vector4f) viewPort.getValue();
        // The engine sets both from the camera, but a game may set its own afterwards.
        clip.set(view.set((int) box.x, (int) box.y, (int) (box.x + box.z), (int) (box.y + box.w)));
        internals.readViewPort(view);
        clipped = internals.readClip(clip);
        buffer = internals.boundLiveBuffer();
    }

    public void restore() {
        renderManager.getRenderer().setFrameBuffer(buffer);
        restoreViewPort();
    }

    /** Restores the viewport and the clip rectangle alone. */
    void restoreViewPort() {
        Renderer renderer = renderManager.getRenderer();
        renderer.setViewPort(view.left, view.bottom, view.width(), view.height());
        if (clipped) {
            renderer.setClipRect(clip.left, clip.bottom, clip.width(), clip.height());
        } else {
            renderer.clearClipRect();
        }
    }

    /** Null for the window. */
    public @Nullable FrameBuffer buffer() {
        return buffer;
    }

    /** False for a buffer that holds only depth. */
    public boolean hasColour() {
        return buffer == null || buffer.getColorTarget() != null;
    }

    /** The viewport, in the buffer's pixels. */
    public Area view() {
        return view;
    }

    /** The pixels of the buffer that can be drawn to. */
    public Area drawable() {
        return clipped ? clip : view;
    }

    public Matrix4f viewProjection() {
        return (Matrix4f) viewProjection.getValue();
    }

    public Matrix4f worldViewProjection() {
        return (Matrix4f) worldViewProjection.getValue();
    }

    private Uniform bind(UniformBinding binding) {
        probe.addUniformBinding(binding);
        return probe.getUniform("g_" + binding.name());
    }
}
