package io.github.jmeblur.internal.glass;

import com.jme3.asset.AssetManager;
import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.plan.Grid;
import io.github.jmeblur.internal.render.Area;
import io.github.jmeblur.internal.render.ImageView;
import io.github.jmeblur.internal.render.Uniforms;
import io.github.jmeblur.internal.settings.GlassSettings;

/** Glass.j3md, set up for one piece of glass at a time. */
final class Surface {
    private final Material material;
    private final ImageView backdrop;

    /** Every panel is drawn as this, stretched, so that panels own nothing on the GPU. */
    private final Geometry unitSquare = new Geometry("JmeBlur panel", new Quad(1, 1));

    private final LightList noLights = new LightList(unitSquare);
    private final Vector3f extent = new Vector3f();
    private final Vector4f stretch = new Vector4f();

    Surface(AssetManager assets) {
        material = Uniforms.newMaterial(assets, "Glass");
        material.setVector4("Stretch", stretch);
        backdrop = new ImageView(material, "Backdrop");
        unitSquare.updateGeometricState();
    }

    /** Sets the outline and the look, and returns the geometry to draw. */
    Geometry shape(Geometry geometry, boolean rectangle, GlassSettings settings) {
        Vector3f centre = geometry.getModelBound().getCenter();
        Footprint.extentOf(geometry.getModelBound(), extent);
        stretch.set(rectangle ? 2 * extent.x : 1, rectangle ? 2 * extent.y : 1, 1, 1);
        float radius = Math.min(settings.cornerRadius.get(), Math.min(extent.x, extent.y));
        material.setBoolean("Outlined", rectangle || radius > 0);
        Uniforms.set(material, "Outline", centre.x, centre.y, extent.x, extent.y);
        Uniforms.set(material, "Cover", radius, settings.opacity.get(), 0, 0);
        Uniforms.setLook(material, settings);
        Texture2D mask = settings.mask.get();
        if (mask == null) {
            material.clearParam("Mask");
        } else {
            material.setTexture("Mask", mask);
        }
        return rectangle ? unitSquare : geometry;
    }

    /** What the drawn geometry's positions are multiplied by. */
    Vector4f stretch() {
        return stretch;
    }

    void setBackdrop(Image blurred, Grid grid, Area view, boolean weighted) {
        backdrop.show(blurred, grid.isReduced(), EdgeMode.CLAMP);
        material.setBoolean("Weighted", weighted);
        Uniforms.set(
                material,
                "Mapping",
                1.0 / grid.factor() / grid.width(),
                1.0 / grid.factor() / grid.height(),
                grid.toTexels(-view.left) / grid.width(),
                grid.toTexels(-view.bottom) / grid.height());
    }

    void draw(Geometry geometry, RenderState renderState, RenderManager renderManager) {
        material.getAdditionalRenderState().set(renderState);
        material.render(geometry, noLights, renderManager);
    }
}
