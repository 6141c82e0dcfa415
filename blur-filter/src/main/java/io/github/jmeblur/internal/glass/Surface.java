package io.github.jmeblur.internal.glass;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.material.RenderState;
import com.jme3.math.Vector3f;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.DrawState;
import io.github.jmeblur.internal.focus.FocusPlan;
import io.github.jmeblur.internal.gaussian.Grid;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.Target;
import org.jspecify.annotations.Nullable;

/** What is seen of glass: its backdrop, how that is bent, and its look, set up for one piece at a time. */
final class Surface {
    private final Pass pass;
    private final NormalMaps normalMaps;
    private final Outline outline;
    private final SurfaceZones zones = new SurfaceZones();

    private @Nullable FocusPlan levels;
    private @Nullable Image blurred;
    private boolean interpolates;
    private int viewHeight;

    Surface(GpuContext gpu, Outline outline) {
        this.outline = outline;
        pass = new Pass(gpu, "Glass").inScene();
        normalMaps = new NormalMaps(gpu.linearImages());
    }

    void setBackdrop(Backdrop backdrop, Area view) {
        Grid grid = backdrop.plan().base().result();
        blurred = backdrop.image;
        interpolates = grid.isDownsampled() || backdrop.plan().isProgressive();
        setLevels(backdrop);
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

    /** Prepares a draw in the scene. Returns whether that will change the clip rectangle. */
    boolean splitIntoZones(GlassSettings settings, Area covered, DrawState state) {
        if (levels != null) {
            zones.split(levels, settings, outline, covered, state);
        }
        return levels != null;
    }

    /** See {@link Outline#applyTo} for what abutting means. */
    void draw(GlassSettings settings, RenderState renderState, boolean abutting, Target target) {
        setUp(settings);
        outline.applyTo(pass, settings, renderState, abutting)
                .setBoolean("Gathers", false)
                .clip(levels == null ? null : zones.mixed)
                .draw(target);
        if (levels != null) {
            outline.setMesh(pass)
                    .setBoolean("Gathers", true)
                    .clip(zones.gathered)
                    .draw(target);
        }
    }

    private void setUp(GlassSettings settings) {
        setOptics(settings, outline.box().extent);
        setGradient(settings);
        pass.read("Backdrop", blurred, interpolates || settings.refracts() ? Bilinear : Nearest)
                .setLook(settings)
                .setBoolean("Bordered", settings.hasBorder())
                .setFloat("BorderWidth", settings.borderWidth.get())
                .setColor("BorderColor", settings.borderColor.get())
                .setBoolean("UnitSquareMesh", outline.isRectangle());
    }

    private void setLevels(Backdrop backdrop) {
        levels = backdrop.image == null ? null : backdrop.plan().focus();
        if (levels == null) {
            // Defines that stayed on would give even glass a second shader.
            pass.setTexture("Atlas", null).setInt("GatherTaps", 0).setBoolean("BoxKernel", false);
        } else {
            backdrop.atlas
                    .applyTo(pass, levels, EdgeMode.CLAMP)
                    .setBoolean("BoxKernel", levels.spec().kernel() == BlurKernel.BOX);
        }
    }

    private void setGradient(GlassSettings settings) {
        pass.setBoolean("Progressive", settings.isProgressive());
        if (settings.isProgressive()) {
            pass.setVector2("GradientStart", settings.gradientStart.get(0), settings.gradientStart.get(1))
                    .setVector2("GradientSlope", settings.gradientSlope(0), settings.gradientSlope(1));
        }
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
