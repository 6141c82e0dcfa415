package io.github.jmeblur.benchmark;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.post.Filter;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.texture.Image.Format;
import java.util.List;

/** The engine's two nine-sample materials, stretched to a given strength. */
final class StockBlurFilter extends Filter {
    /** Of the materials' fixed weights, in steps squared. */
    private static final double VARIANCE = 4.8;

    private final float step;

    StockBlurFilter(float sigma) {
        step = (float) (sigma / Math.sqrt(VARIANCE));
    }

    @Override
    protected void initFilter(AssetManager assets, RenderManager renderManager, ViewPort viewPort, int w, int h) {
        Pass horizontal = new Pass() {
            @Override
            public boolean requiresSceneAsTexture() {
                return true;
            }
        };
        horizontal.init(
                renderManager.getRenderer(),
                w,
                h,
                getDefaultPassTextureFormat(),
                Format.Depth,
                1,
                axis(assets, "H", w));
        postRenderPasses = List.of(horizontal);
        material = axis(assets, "V", h);
        material.setTexture("Texture", horizontal.getRenderedTexture());
    }

    @Override
    protected Material getMaterial() {
        return material;
    }

    @Override
    protected boolean isRequiresSceneTexture() {
        return false;
    }

    private Material axis(AssetManager assets, String prefix, int size) {
        Material axis = new Material(assets, "Common/MatDefs/Blur/" + prefix + "GaussianBlur.j3md");
        axis.setFloat("Size", size);
        axis.setFloat("Scale", step);
        return axis;
    }
}
