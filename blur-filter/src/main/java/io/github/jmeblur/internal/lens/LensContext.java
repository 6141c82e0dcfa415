package io.github.jmeblur.internal.lens;

import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Renderer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.engine.IsolatedMaterial;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.lens.LensPass.Input;
import org.jspecify.annotations.Nullable;

/** Draws a lens's passes into pooled buffers, whole or tile by tile, with the uniforms that they all share. */
final class LensContext {
    /** What a buffer holds. Each level of each has a buffer to itself. */
    enum Content {
        HALVED,
        FLAGS,
        REACH_DOWN,
        REACH_UP,
        DOWN,
        UP,
        GATHERED,
        OWN,
        NEAR,
        OWN_ALPHA,
        NEAR_ALPHA
    }

    private final GpuContext renderer;
    private final LensSettings settings;
    private final SceneFrame shot;
    private final TileMesh tiles = new TileMesh();
    private LensPlan plan;
    private @Nullable Image flags;

    LensContext(GpuContext renderer, LensSettings settings, SceneFrame shot) {
        this.renderer = renderer;
        this.settings = settings;
        this.shot = shot;
        plan = new LensPlan(settings.spec(1, 1));
    }

    void plan(BlurSpec spec) {
        plan = new LensPlan(spec);
        tiles.fit(spec.width(), spec.height());
    }

    LensPlan plan() {
        return plan;
    }

    EdgeMode edge() {
        return plan.spec().edge();
    }

    /** The largest radius on either side of the focus. */
    double largestRadius() {
        return plan.radiusAtInfinity() * Math.max(1, LensPlan.NEAREST * settings.nearScale.get());
    }

    Image draw(LensPass pass, Content content, int level) {
        RenderTarget target = target(content, level, plan.width(level), plan.height(level));
        // Dropping the flags for this draw would allocate, and keeping last frame's could bring a freed image back.
        pass.read(Input.TILES, pass.reads(Input.TILES) ? flags : null, true, EdgeMode.CLAMP);
        return renderer.cover(target, shared(pass).turn("Tiled", false).material);
    }

    /** Finds which tiles hold any blur, for the passes after it. */
    void flag(LensPass pass) {
        RenderTarget target = target(Content.FLAGS, 0, tiles.flagsWidth(), tiles.flagsHeight());
        flags = renderer.cover(target, shared(pass).material);
    }

    /** The near layer is made empty outside its tiles. Nothing reads the other passes there. */
    Image draw(LensPass pass, Content content, int level, TileMesh.Wanted wanted) {
        RenderTarget target = target(content, level, plan.width(level), plan.height(level));
        renderer.aim(target);
        if (wanted == TileMesh.Wanted.NEAR) {
            Renderer engine = renderer.renderManager().getRenderer();
            engine.setBackgroundColor(ColorRGBA.BlackNoAlpha);
            engine.clearBuffers(true, false, false);
            engine.setBackgroundColor(
                    shot.viewPort == null ? ColorRGBA.BlackNoAlpha : shot.viewPort.getBackgroundColor());
        }
        double texel = LensPlan.texel(level);
        renderer.draw(tiled(pass, wanted, texel * plan.width(level), texel * plan.height(level)), tiles.geometry());
        return target.image();
    }

    /** Draws into the viewport. */
    void present(LensPass pass, TileMesh.Wanted wanted) {
        renderer.present(tiled(pass, wanted, plan.spec().width(), plan.spec().height()), tiles.geometry());
    }

    @SuppressWarnings("EnumOrdinal") // A slot only has to differ from the others.
    private RenderTarget target(Content content, int level, int width, int height) {
        return renderer.pool()
                .result(content.ordinal() * LensPlan.MOST_LEVELS + level, width, height, renderer.format());
    }

    private IsolatedMaterial tiled(LensPass pass, TileMesh.Wanted wanted, double width, double height) {
        // A blur that wraps round reaches tiles that know nothing of it.
        double always = edge() == EdgeMode.REPEAT ? 1 : 0;
        return shared(pass)
                .turn("Tiled", true)
                .read(Input.TILES, flags, true, EdgeMode.CLAMP)
                .set(
                        "Wanted",
                        wanted == TileMesh.Wanted.NEAR ? 0 : 1,
                        1,
                        always,
                        wanted == TileMesh.Wanted.SHARP ? 0 : 1)
                .set("Span", 1 / width, 1 / height, 0, 0)
                .material;
    }

    private LensPass shared(LensPass pass) {
        // Eight bits hold neither a sign nor anything above 1.
        boolean bytes = renderer.format() == Format.RGBA8;
        double scale = bytes ? 0.49 / Math.max(1, largestRadius()) : 1;
        return pass.set("Coding", scale, bytes ? 128 / 255.0 : 0, 0, 0)
                .set(
                        "Lens",
                        plan.radiusAtInfinity(),
                        settings.focusRange.get(),
                        settings.nearScale.get(),
                        plan.spacing());
    }
}
