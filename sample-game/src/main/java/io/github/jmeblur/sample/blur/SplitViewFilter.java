package io.github.jmeblur.sample.blur;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.post.Filter;
import com.jme3.post.filters.TranslucentBucketFilter;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;

/** Shows the unfiltered scene on the left, beside what the filters before it have made. */
public final class SplitViewFilter extends Filter {
    private final Filter bucketFilter = new TranslucentBucketFilter();

    /** The left half is the scene's own buffer. Put this first in the chain, to draw the translucent bucket there. */
    public Filter bucketFilter() {
        return bucketFilter;
    }

    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        bucketFilter.setEnabled(enabled);
    }

    @Override
    protected void initFilter(AssetManager assets, RenderManager renderManager, ViewPort viewPort, int w, int h) {
        material = new Material(assets, "Sample/SplitView.j3md");
        material.setTexture("Sharp", processor.getFilterTexture());
    }

    @Override
    protected Material getMaterial() {
        return material;
    }
}
