package io.github.jmeblur.internal.lens;

import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.texture.Image;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.filter.Defocus;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.PatchMesh;
import org.jspecify.annotations.Nullable;

/** Finds the range of radii whose discs reach each tile. Later passes skip what none reaches, and gather no further. */
final class TileMap {
    /**
     * A disc spreads this many radii: to a polygon's corners, and then by two texels of its level, where it spans some
     * two and a half texels or more.
     */
    private static final double SPREAD = Defocus.CORNER + 0.75;

    /** A block's code has seven bits at the least. */
    private static final double CODE_ERROR = 1 / 128.0;

    /** Above that of any radius. */
    private static final double NO_CODE = 2;

    private final LensContext lens;
    private final Pass ranges;
    private final Pass dilate;
    private final PatchMesh patches = new PatchMesh(2);
    private @Nullable Image dilated;

    TileMap(LensContext lens) {
        this.lens = lens;
        ranges = lens.newPass("Tiles");
        dilate = lens.newPass("Dilate");
    }

    void draw(Image blocks) {
        LensPlan plan = lens.plan();
        patches.fit(plan.tileColumns(), plan.tileRows());
        Image own = draw(ranges.setInt("Block", plan.block()), blocks);
        Image across = draw(along(1, 0, plan.tileColumns()), own);
        lens.gpu().giveBack(own);
        dilated = draw(along(0, 1, plan.tileRows()), across);
        lens.gpu().giveBack(across);
    }

    @Nullable
    Image image() {
        return dilated;
    }

    /**
     * Makes the next draw cover one kind of patch in one region of a buffer. The buffer is a grid of such regions,
     * each of which holds a level and a margin round it.
     */
    Pass cover(Pass pass, Patches kind, Field field, int level, int margin, int column, int row) {
        LensPlan plan = lens.plan();
        int width = plan.width(level) + 2 * margin;
        int height = plan.height(level) + 2 * margin;
        double texelsPerTile = (double) LensPlan.TILE / plan.texel(level);
        // The centre of a level's first texel lies on that of the first block.
        double origin = margin + 0.5 - 0.5 / (1 << level);
        return choose(pass, kind, field, level)
                .setFloat("TexelsInTile", texelsPerTile)
                .setVector2("RegionScale", texelsPerTile / width, texelsPerTile / height)
                .setVector2("RegionOffset", origin / width, origin / height)
                .setVector2("TargetOrigin", column * width + margin, row * height + margin)
                .viewport(column * width, row * height, width, height);
    }

    /** Makes the next draw cover the patches of the view that the near field reaches, or the others. */
    Pass coverView(Pass pass, boolean near) {
        LensPlan plan = lens.plan();
        double tile = LensPlan.TILE;
        return choose(pass, near ? Patches.REACHED : Patches.UNREACHED, Field.NEAR, 0)
                .setBoolean("HasNear", near)
                .setVector2("RegionScale", tile / plan.viewWidth(), tile / plan.viewHeight())
                .setVector2("RegionOffset", 0, 0);
    }

    void release() {
        patches.release();
    }

    private Pass choose(Pass pass, Patches kind, Field field, int level) {
        LensPlan plan = lens.plan();
        double largest = lens.encode(plan.largestRadius(field, level));
        double least = Math.max(0, lens.encode(plan.takesOverFrom(field, level)) - CODE_ERROR);
        return pass.read("Tiles", dilated, Nearest)
                .setBoolean("NearPatches", field == Field.NEAR)
                .setVector4("LevelCodes", least, level < plan.top(field) ? largest + CODE_ERROR : NO_CODE, largest, 0)
                .setVector2("Ranks", kind.leastRank, kind.highestRank)
                .mesh(patches.geometry());
    }

    private Pass along(int x, int y, int tiles) {
        // No gap lies between a tile and the next. A disc that wraps round also crosses the last, which may be a
        // sliver.
        int slack = lens.edge() == EdgeMode.REPEAT ? 2 : 1;
        double away = SPREAD * lens.plan().largestRadius() / LensPlan.TILE + slack;
        return dilate.setVector2("Direction", x, y)
                .setFloat("Spread", SPREAD)
                .setFloat("TilesWithNoGap", slack)
                .setFloat("TilesAway", Math.min(tiles, Math.floor(away)));
    }

    private Image draw(Pass pass, Image source) {
        LensPlan plan = lens.plan();
        return lens.withRadii(pass)
                .read("Source", source, Nearest, lens.edge())
                .draw(lens.gpu().take("Lens tiles", plan.tileColumns(), plan.tileRows()))
                .image();
    }
}
