package io.github.jmeblur.internal.filter;

import com.jme3.asset.AssetManager;
import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.TechniqueDef;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;

/** What the processor draws for a filter. Being drawn tells the filter that its output is ready for the last pass. */
final class CallbackMaterial extends Material {
    private final Runnable callback;

    CallbackMaterial(AssetManager assets, Runnable callback) {
        super(assets, "MatDefs/JmeBlur/Blur.j3md");
        this.callback = callback;
    }

    @Override
    public void render(Geometry geometry, LightList lights, RenderManager renderManager) {
        // Newer engines ask for the technique afterwards.
        selectTechnique(TechniqueDef.DEFAULT_TECHNIQUE_NAME, renderManager);
        callback.run();
    }
}
