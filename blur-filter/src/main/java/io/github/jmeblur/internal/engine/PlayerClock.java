package io.github.jmeblur.internal.engine;

import com.jme3.renderer.RenderManager;
import com.jme3.shader.Shader;
import com.jme3.shader.Uniform;
import com.jme3.shader.UniformBinding;

/** The time that a frame takes for the player. The application's speed scales the time that a filter is told. */
public final class PlayerClock {
    private final RenderManager renderManager;

    /** The engine tells its timer's reading only to shaders. This one is never compiled. */
    private final Shader probe = new Shader();

    private final Uniform frameSeconds;

    public PlayerClock(RenderManager renderManager) {
        this.renderManager = renderManager;
        probe.addUniformBinding(UniformBinding.Tpf);
        frameSeconds = probe.getBoundUniforms().get(0);
    }

    /** The fallback counts where the engine's timer gives no time. */
    public float secondsOr(float fallback) {
        try {
            renderManager.updateUniformBindings(probe);
        } catch (RuntimeException neverRead) {
            // The game draws its viewports by itself, so the engine has no reading.
            return fallback;
        }
        return frameSeconds.getValue() instanceof Float seconds && seconds > 0 && !seconds.isInfinite()
                ? seconds
                : fallback;
    }
}
