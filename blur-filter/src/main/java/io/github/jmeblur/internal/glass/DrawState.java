package io.github.jmeblur.internal.glass;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.shader.Shader;
import com.jme3.shader.Uniform;
import com.jme3.shader.UniformBinding;
import com.jme3.texture.FrameBuffer;
import io.github.jmeblur.internal.render.Area;
import org.jspecify.annotations.Nullable;

/** Where the engine is drawing at this moment. */
final class DrawState {
    /** The engine has no getters for its viewport and matrices, but will fill in any shader's uniforms. */
    private final Shader probe = new Shader();

    private final Uniform viewPort = bind(UniformBinding.ViewPort);
    private final Uniform viewProjection = bind(UniformBinding.ViewProjectionMatrix);
    private final Uniform worldViewProjection = bind(UniformBinding.WorldViewProjectionMatrix);
    private final Area view = new Area();
    private @Nullable FrameBuffer buffer;

    void capture(RenderManager renderManager) {
        renderManager.updateUniformBindings(probe);
        Vector4f box = (Vector4f) viewPort.getValue();
        view.set((int) box.x, (int) box.y, (int) (box.x + box.z), (int) (box.y + box.w));
        buffer = BoundBuffer.of(renderManager.getRenderer());
    }

    void restore(Renderer renderer) {
        renderer.setFrameBuffer(buffer);
        renderer.setViewPort(view.left, view.bottom, view.width(), view.height());
        renderer.setClipRect(view.left, view.bottom, view.width(), view.height());
    }

    /** Null for the window. */
    @Nullable
    FrameBuffer buffer() {
        return buffer;
    }

    /** False for a shadow map. */
    boolean hasColour() {
        return buffer == null || buffer.getColorTarget() != null;
    }

    /** The viewport, in the buffer's pixels. */
    Area view() {
        return view;
    }

    Matrix4f viewProjection() {
        return (Matrix4f) viewProjection.getValue();
    }

    Matrix4f worldViewProjection() {
        return (Matrix4f) worldViewProjection.getValue();
    }

    private Uniform bind(UniformBinding binding) {
        probe.addUniformBinding(binding);
        return probe.getUniform("g_" + binding.name());
    }
}
