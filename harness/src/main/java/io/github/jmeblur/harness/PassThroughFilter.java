package io.github.jmeblur.harness;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.post.Filter;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;

/** Copies its input, averaging samples if it has several: the least that a filter can do. */
public final class PassThroughFilter extends Filter {

    @Override
    protected void initFilter(AssetManager assets, RenderManager renderManager, ViewPort viewPort, int w, int h) {
        material = new Material(assets, "Harness/PassThrough.j3md");
    }

    @Override
    protected Material getMaterial() {
        return material;
    }
}
