package io.github.jmeblur.internal.engine;

import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.Technique;
import com.jme3.material.TechniqueDef;
import com.jme3.math.Matrix4f;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;

/**
 * Draws a geometry with another technique of its own material. Forcing one on the engine would let the technique
 * replace the render state, and so write to a depth buffer that is only borrowed.
 */
public final class OtherTechnique implements AutoCloseable {
    private final RenderManager renderManager;
    private Geometry geometry = new Geometry();
    private final Geometry none = geometry;
    private String previous = TechniqueDef.DEFAULT_TECHNIQUE_NAME;

    public OtherTechnique(RenderManager renderManager) {
        this.renderManager = renderManager;
    }

    /** Selects the technique until this is closed. */
    public OtherTechnique select(Geometry drawn, String name) {
        Technique active = drawn.getMaterial().getActiveTechnique();
        previous = active == null
                ? TechniqueDef.DEFAULT_TECHNIQUE_NAME
                : active.getDef().getName();
        drawn.getMaterial().selectTechnique(name, renderManager);
        geometry = drawn;
        return this;
    }

    /** The state that the engine would draw with. The result may be the store. */
    public RenderState state(RenderState store) {
        Material material = geometry.getMaterial();
        TechniqueDef definition = material.getActiveTechnique().getDef();
        RenderState given = definition.getRenderState() == null ? RenderState.DEFAULT : definition.getRenderState();
        return definition.getForcedRenderState() == null
                ? given.copyMergedTo(material.getAdditionalRenderState(), store)
                : definition.getForcedRenderState().copyMergedTo(RenderState.ADDITIONAL, store);
    }

    public void render(RenderState state) {
        RenderState gamesState = renderManager.getForcedRenderState();
        renderManager.setForcedRenderState(state);
        renderManager.setWorldMatrix(geometry.isIgnoreTransform() ? Matrix4f.IDENTITY : geometry.getWorldMatrix());
        try {
            geometry.getMaterial().render(geometry, renderManager);
        } finally {
            renderManager.setForcedRenderState(gamesState);
        }
    }

    @Override
    public void close() {
        geometry.getMaterial().selectTechnique(previous, renderManager);
        geometry = none;
    }
}
