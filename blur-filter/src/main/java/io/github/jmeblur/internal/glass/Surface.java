package io.github.jmeblur.internal.glass;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.math.Vector3f;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.gaussian.Grid;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import org.jspecify.annotations.Nullable;

/** What is seen of glass: its backdrop, how that is bent, and its look, set up for one piece at a time. */
final class Surface {
    private final Pass pass;
    private final NormalMaps normalMaps;

    private @Nullable Image blurred;
    private boolean downsampled;
    private int viewHeight;

    Surface(GpuContext gpu) {
        pass = new Pass(gpu, "Glass").inScene();
        normalMaps = new NormalMaps(gpu.linearImages());
    }

    void setBackdrop(BlurredBackdrop backdrop, Grid grid, Area view) {
        blurred = backdrop.image;
        downsampled = grid.isDownsampled();
        viewHeight = view.height();
        pass.setBoolean("Weighted", backdrop.weighted)
                .setVector2("ViewOrigin", view.left, view.bottom)
                .setVector2("ViewSize", view.width(), view.height());
        if (blurred != null) {
            double width = blurred.getWidth();
            double height = blurred.getHeight();
            pass.setVector2("UvScale", 1.0 / grid.factor() / width, 1.0 / grid.factor() / height)
                    .setVector2(
                            "UvOffset",
                            (grid.toTexels(-view.left) - backdrop.left) / width,
                            (grid.toTexels(-view.bottom) - backdrop.bottom) / height);
        }
    }

    Pass passFor(GlassSettings settings, Outline outline) {
        setOptics(settings, outline.box().extent);
        return pass.read("Backdrop", blurred, downsampled || settings.refracts() ? Bilinear : Nearest)
                .setLook(settings)
                .setBoolean("Bordered", settings.hasBorder())
                .setFloat("BorderWidth", settings.borderWidth.get())
                .setColor("BorderColor", settings.borderColor.get())
                .setBoolean("UnitSquareMesh", outline.isRectangle());
    }

    private void setOptics(GlassSettings settings, Vector3f extent) {
        boolean refracts = settings.refracts();
        // Any wider, and opposite sides would meet in a crease.
        float bevel = Math.min(settings.bevel.get(), Math.min(extent.x, extent.y));
        Texture2D map = refracts ? settings.normalMap.get() : null;
        float across = settings.normalScale.get(0);
        float up = settings.normalScale.get(1);
        pass.setBoolean("Refracting", refracts)
                .setFloat("Refraction", settings.inPixels(settings.refraction, viewHeight))
                .setBoolean("Dispersing", refracts && settings.dispersion.get() > 0)
                .setFloat("Dispersion", settings.dispersion.get())
                .setBoolean("Bevelled", bevel > 0 && (refracts || settings.rimLight.get() > 0))
                .setFloat("BevelWidth", bevel)
                .setFloat("RimLight", settings.rimLight.get())
                .setTexture("NormalMap", map == null ? null : normalMaps.asData(map, across > 1, up > 1))
                .setVector2("NormalScale", across, up);
    }
}
