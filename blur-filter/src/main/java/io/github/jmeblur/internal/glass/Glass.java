package io.github.jmeblur.internal.glass;

import com.jme3.material.Material;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import io.github.jmeblur.internal.engine.Area;
import org.jspecify.annotations.Nullable;

/** One material's plan, and its way to the buffers that all glass shares. */
public final class Glass {
    private final GlassSettings settings;
    private @Nullable GlassRenderer renderer;
    private @Nullable GlassPlan plan;

    public Glass(GlassSettings settings) {
        this.settings = settings;
    }

    /**
     * Draws a geometry, from within its material's render method.
     *
     * @param rectangle whether the mesh is just the rectangle round its vertices
     */
    public void draw(
            Material material,
            Geometry geometry,
            boolean rectangle,
            @Nullable GlassGroup group,
            RenderManager renderManager) {
        renderer(material, renderManager).draw(this, material, geometry, rectangle, group);
    }

    /** Has the driver compile what drawing it will need. */
    public void warmUp(Material material, Geometry geometry, boolean rectangle, RenderManager renderManager) {
        renderer(material, renderManager).warmUp(this, material, geometry, rectangle);
    }

    GlassSettings settings() {
        return settings;
    }

    /** A plan for the whole view, so that its grids stay fixed to the screen when the glass moves. */
    GlassPlan planFor(Area view, int sizeLimit) {
        if (plan == null
                || plan.isProgressive() != settings.isProgressive()
                || !settings.asksFor(plan.spec(), view.width(), view.height())) {
            plan = GlassPlan.of(settings.spec(view.width(), view.height(), sizeLimit), settings.isProgressive());
        }
        return plan;
    }

    private GlassRenderer renderer(Material material, RenderManager renderManager) {
        if (material.getMaterialDef() == null) {
            throw new IllegalStateException(
                    "This glass has no assetManager. The constructor without one is for loading only.");
        }
        if (renderer == null || !renderer.belongsTo(renderManager)) {
            renderer = GlassRenderer.of(renderManager, material.getMaterialDef().getAssetManager());
        }
        return renderer;
    }
}
