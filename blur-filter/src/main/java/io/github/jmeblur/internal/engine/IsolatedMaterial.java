package io.github.jmeblur.internal.engine;

import com.jme3.asset.AssetManager;
import com.jme3.light.LightList;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.List;

/**
 * One of the library's own materials. Parameters that a game forces on its scene do not reach it, though their names
 * may be the same as ours.
 */
public final class IsolatedMaterial extends Material {
    /** The engine forces this one itself, to say which of a buffer's targets is drawn to. */
    private static final String DRAW_BUFFER = "BoundDrawBuffer";

    private final List<MatParamOverride> suspended = new ArrayList<>();

    public IsolatedMaterial(AssetManager assets, String name) {
        super(assets, "MatDefs/JmeBlur/" + name + ".j3md");
        setInt(DRAW_BUFFER, 0);
        getAdditionalRenderState().setDepthTest(false);
        getAdditionalRenderState().setDepthWrite(false);
    }

    /** Draws into the game's buffer, under any render state that the game forces. */
    @Override
    public void render(Geometry geometry, LightList lights, RenderManager renderManager) {
        render(geometry, lights, renderManager, true, true);
    }

    private void render(
            Geometry geometry,
            LightList lights,
            RenderManager renderManager,
            boolean keepState,
            boolean keepDrawBuffer) {
        RenderState forcedState = renderManager.getForcedRenderState();
        for (MatParamOverride forced : renderManager.getForcedMatParams().getArray()) {
            if (forced.isEnabled() && !(keepDrawBuffer && forced.getName().equals(DRAW_BUFFER))) {
                forced.setEnabled(false);
                suspended.add(forced);
            }
        }
        renderManager.setForcedRenderState(keepState ? forcedState : null);
        try {
            super.render(geometry, lights, renderManager);
        } finally {
            renderManager.setForcedRenderState(forcedState);
            while (!suspended.isEmpty()) {
                suspended.remove(suspended.size() - 1).setEnabled(true);
            }
        }
    }

    /**
     * Draws a pass, for which a state that is forced on the scene, wireframe for one, is not meant.
     *
     * @param ownBuffer false if it goes to the game's buffer
     */
    public final void renderPass(Geometry geometry, LightList lights, RenderManager renderManager, boolean ownBuffer) {
        render(geometry, lights, renderManager, false, !ownBuffer);
    }
}
