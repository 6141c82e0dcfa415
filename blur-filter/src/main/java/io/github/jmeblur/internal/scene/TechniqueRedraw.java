package io.github.jmeblur.internal.scene;

import com.jme3.material.RenderState;
import com.jme3.material.RenderState.TestFunction;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.engine.OtherTechnique;
import io.github.jmeblur.internal.engine.VertexAttributes;
import io.github.jmeblur.internal.gpu.BufferFormats;
import io.github.jmeblur.internal.gpu.DepthTestedTarget;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.RenderTarget;
import org.jspecify.annotations.Nullable;

/**
 * Draws a game's geometry again with a technique of the game's own, wherever the scene's depth does not hide it.
 * Unlike {@link Redraw} it follows any vertex shader, and leaves it to the technique to cut holes.
 */
public final class TechniqueRedraw {
    /** The steps of depth by which two shaders' positions may differ, with 16 bits and with more. */
    private static final float COARSE_STEPS = 2;

    private static final float FINE_STEPS = 16;

    private final GpuContext gpu;
    private final OtherTechnique technique;
    private final DepthTestedTarget target = new DepthTestedTarget();
    private final RenderState merged = new RenderState();
    private @Nullable Camera gamesCamera;
    private float factor;
    private float units;

    public TechniqueRedraw(GpuContext gpu) {
        this.gpu = gpu;
        technique = new OtherTechnique(gpu.renderManager());
    }

    /** Call {@link #end} after the draws. The slope is as in {@link Redraw#setScene}. */
    public void begin(Camera camera, RenderTarget colour, Image depth, double slope) {
        gamesCamera = gpu.renderManager().getCurrentCamera();
        gpu.renderManager().setCamera(camera, false);
        target.join(colour.image(), depth).bind(gpu.renderer());
        // An offset goes by the steeper axis, and the depth may have been taken that far along both.
        factor = (float) (2 * (slope + Redraw.COARSEST_SNAP));
        units = BufferFormats.hasSixteenBits(depth.getFormat(), gpu.renderer()) ? COARSE_STEPS : FINE_STEPS;
    }

    public void draw(Geometry geometry, String name) {
        if (Drawing.isInstanced(geometry)) {
            VertexAttributes.unbind(gpu.renderer());
        }
        try (OtherTechnique selected = technique.select(geometry, name)) {
            RenderState state = selected.state(merged);
            TestFunction test = state.getDepthFunc();
            state.setDepthFunc(test == TestFunction.Equal ? TestFunction.LessOrEqual : test);
            state.setDepthWrite(false);
            state.setPolyOffset(state.getPolyOffsetFactor() - factor, state.getPolyOffsetUnits() - units);
            selected.render(state);
        }
    }

    public void end() {
        if (gamesCamera != null) {
            gpu.renderManager().setCamera(gamesCamera, false);
            gamesCamera = null;
        }
    }

    public void release() {
        target.release();
    }
}
