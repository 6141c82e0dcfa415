package io.github.jmeblur.internal.glass;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.IsolatedMaterial;
import io.github.jmeblur.internal.gaussian.Grid;
import io.github.jmeblur.internal.gpu.LinearImages;
import io.github.jmeblur.internal.gpu.Sampler;
import io.github.jmeblur.internal.gpu.Uniforms;
import org.jspecify.annotations.Nullable;

/** What is seen of glass: its backdrop, how that is bent, and its look, set up for one piece at a time. */
final class Surface {
    private final IsolatedMaterial material;
    private final Sampler backdrop;
    private final NormalMaps normalMaps;
    private final Area view = new Area();

    private @Nullable Image blurred;
    private boolean downsampled;

    Surface(AssetManager assets, LinearImages dataImages) {
        normalMaps = new NormalMaps(dataImages);
        material = new IsolatedMaterial(assets, "Glass");
        backdrop = new Sampler(material, "Backdrop");
    }

    void setBackdrop(BlurredBackdrop picture, Grid grid, Area newView) {
        blurred = picture.image;
        downsampled = grid.isDownsampled();
        view.set(newView);
        material.setBoolean("Weighted", picture.weighted);
        Uniforms.set(material, "View", view.left, view.bottom, view.width(), view.height());
        if (blurred != null) {
            double width = blurred.getWidth();
            double height = blurred.getHeight();
            Uniforms.set(
                    material,
                    "Mapping",
                    1.0 / grid.factor() / width,
                    1.0 / grid.factor() / height,
                    (grid.toTexels(-view.left) - picture.left) / width,
                    (grid.toTexels(-view.bottom) - picture.bottom) / height);
        }
    }

    IsolatedMaterial materialFor(GlassSettings settings, Outline outline) {
        if (blurred == null) {
            backdrop.hide();
        } else {
            backdrop.show(blurred, downsampled || settings.refracts(), EdgeMode.CLAMP);
        }
        Uniforms.setLook(material, settings);
        setSlope(settings, outline.box().extent);
        setBorder(settings, outline.isRectangle());
        return material;
    }

    private void setSlope(GlassSettings settings, Vector3f extent) {
        boolean refracts = settings.refracts();
        // Any wider, and opposite sides would meet in a crease.
        float bevel = Math.min(settings.bevel.get(), Math.min(extent.x, extent.y));
        material.setBoolean("Refracting", refracts);
        material.setBoolean("Dispersing", refracts && settings.dispersion.get() > 0);
        material.setBoolean("Bevelled", bevel > 0 && (refracts || settings.rimLight.get() > 0));
        Uniforms.set(
                material,
                "Optics",
                settings.inPixels(settings.refraction, view.height()),
                settings.dispersion.get(),
                bevel,
                settings.rimLight.get());

        Texture2D map = settings.normalMap.get();
        if (map == null || !refracts) {
            material.clearParam("NormalMap");
        } else {
            float across = settings.normalScale.get(0);
            float up = settings.normalScale.get(1);
            material.setTexture("NormalMap", normalMaps.asData(map, across > 1, up > 1));
            Uniforms.set(material, "NormalScale", across, up, 0, 0);
        }
    }

    private void setBorder(GlassSettings settings, boolean rectangle) {
        ColorRGBA colour = settings.borderColor.get();
        material.setBoolean("Bordered", settings.hasBorder());
        Uniforms.set(material, "BorderColor", colour.r, colour.g, colour.b, colour.a);
        Uniforms.set(material, "Border", settings.borderWidth.get(), rectangle ? 1 : 0, 0, 0);
    }
}
