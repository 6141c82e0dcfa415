package io.github.jmeblur.internal.lens;

import static com.jme3.texture.Texture.MagFilter.Bilinear;

import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Target;
import io.github.jmeblur.internal.lens.TileMesh.Selection;
import org.jspecify.annotations.Nullable;

/** Draws a lens's passes into pooled buffers, whole or tile by tile, with the uniforms that they all share. */
final class LensContext {
    /** What a buffer holds. Each level of each has a buffer to itself. */
    enum Content {
        HALF_SIZE,
        TILES,
        DILATE_DOWN,
        DILATE_UP,
        DOWN,
        UP,
        GATHERED,
        FAR,
        NEAR,
        FAR_ALPHA,
        NEAR_ALPHA
    }

    private final GpuContext gpu;
    private final LensSettings settings;
    private final TileMesh tiles = new TileMesh();
    private LensPlan plan = new LensPlan(0, 0, 0, BlurQuality.MEDIUM);
    private @Nullable Image tileFlags;

    LensContext(GpuContext gpu, LensSettings settings) {
        this.gpu = gpu;
        this.settings = settings;
    }

    Pass newPass(String technique) {
        return new Pass(gpu, "Lens").technique(technique);
    }

    void plan(int width, int height, double sigma) {
        if (plan.viewWidth() != width
                || plan.viewHeight() != height
                || plan.sigma() != sigma
                || plan.quality() != settings.quality()) {
            plan = new LensPlan(width, height, sigma, settings.quality());
            tiles.fit(width, height);
        }
    }

    LensPlan plan() {
        return plan;
    }

    EdgeMode edge() {
        return settings.edge();
    }

    /** The largest radius on either side of the focus. */
    double largestRadius() {
        return plan.radiusAtInfinity() * Math.max(1, LensPlan.NEAREST * settings.nearScale.get());
    }

    Image draw(Pass pass, Content content, int level) {
        return withOptics(pass)
                .draw(target(content, level, plan.width(level), plan.height(level)))
                .image();
    }

    /** Finds which tiles hold any blur, for the passes after it. */
    void drawTileFlags(Pass pass) {
        tileFlags = withOptics(pass)
                .draw(target(Content.TILES, 0, tiles.flagsWidth(), tiles.flagsHeight()))
                .image();
    }

    /**
     * Draws some tiles, or with null, all at once. The near field is made empty outside its tiles. Nothing reads the
     * other passes there.
     */
    Image drawTiles(Pass pass, Content content, int level, @Nullable Selection selection) {
        double texel = LensPlan.texel(level);
        select(pass, selection, texel * plan.width(level), texel * plan.height(level));
        return draw(selection == Selection.NEAR ? pass.clear() : pass, content, level);
    }

    /** Draws some tiles of the view itself. */
    void presentTiles(Pass pass, Selection selection, Target target) {
        select(pass, selection, plan.viewWidth(), plan.viewHeight());
        withOptics(pass).keep().draw(target);
    }

    @SuppressWarnings("EnumOrdinal") // A slot only has to differ from the others.
    private RenderTarget target(Content content, int level, int width, int height) {
        return gpu.pool().result(content.ordinal() * LensPlan.MOST_LEVELS + level, width, height, gpu.format());
    }

    /** The target covers so many pixels of the view. */
    private void select(Pass pass, @Nullable Selection selection, double width, double height) {
        pass.setBoolean("Tiled", selection != null)
                .mesh(selection == null ? null : tiles.geometry())
                .read("TileFlags", tileFlags, Bilinear)
                .setBoolean("NearTilesOnly", selection == Selection.NEAR)
                .setBoolean("DrawsSharpTiles", selection == Selection.SHARP)
                // A blur that wraps round reaches tiles that know nothing of it.
                .setBoolean("AllTilesBlurred", edge() == EdgeMode.REPEAT)
                .setVector2("ViewPixelSize", 1 / width, 1 / height);
    }

    private Pass withOptics(Pass pass) {
        // Eight bits hold neither a sign nor anything above 1.
        boolean bytes = gpu.format() == Format.RGBA8;
        return pass.setFloat("CocScale", bytes ? 0.49 / Math.max(1, largestRadius()) : 1)
                .setFloat("CocBias", bytes ? 128 / 255.0 : 0)
                .setFloat("RadiusAtInfinity", plan.radiusAtInfinity())
                .setFloat("FocusRange", settings.focusRange.get())
                .setFloat("NearScale", settings.nearScale.get())
                .setFloat("SampleSpacing", plan.spacing());
    }
}
