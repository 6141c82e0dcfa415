package io.github.jmeblur.internal.translucent;

import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import org.jspecify.annotations.Nullable;

/** Finds, for each tile, one surface whose blur reaches it. The caller gives the result back. */
final class SurfaceTiles {
    private final Optics optics;
    private final Pass silhouettes;
    private final Pass fronts;
    private final Pass dilate;
    private final Regions tiles = new Regions();

    SurfaceTiles(Optics optics) {
        this.optics = optics;
        silhouettes = new Pass(optics.gpu(), "Surfaces").technique("Silhouettes");
        fronts = new Pass(optics.gpu(), "Surfaces").technique("Fronts");
        dilate = new Pass(optics.gpu(), "Surfaces").technique("Dilate");
    }

    /** The nearest of the scene's silhouettes. */
    Image ofScene(Image depth, @Nullable Image velocities, Regions wanted, double reach) {
        int away = optics.plan().tilesAway(reach);
        RenderTarget found = optics.withVelocities(optics.withDepth(silhouettes, depth), velocities)
                .clip(tilesOf(wanted, away))
                .draw(take("Translucent tiles"));
        return dilated(found, wanted, away, false);
    }

    /** The closest on screen of a layer's front surfaces, which lie within what has been drawn. */
    Image ofLayer(Image front, @Nullable Image velocities, Cards cards) {
        RenderTarget found = optics.withVelocities(fronts, velocities)
                .read("Front", front, Nearest)
                .clip(tilesOf(cards.drawn(), 0))
                .clear()
                .draw(take("Translucent tiles"));
        return dilated(found, cards.reached(), optics.plan().tilesAway(cards.reach()), true);
    }

    private Image dilated(RenderTarget found, Regions wanted, int away, boolean takesClosest) {
        RenderTarget dilated = optics.withVelocities(optics.withLens(dilate), null)
                .read("Tiles", found.image(), Nearest)
                .setFloat("TilesAway", away)
                .setBoolean("TakesClosest", takesClosest)
                .clip(tilesOf(wanted, 0))
                .draw(take("Translucent dilated tiles"));
        optics.gpu().giveBack(found.image());
        return dilated.image();
    }

    private RenderTarget take(String name) {
        return optics.gpu()
                .take(name, optics.plan().tileColumns(), optics.plan().tileRows(), Format.RGBA8);
    }

    private Regions tilesOf(Regions pixels, int margin) {
        TranslucentPlan plan = optics.plan();
        double side = plan.tile();
        tiles.clear();
        for (int i = 0; i < pixels.count(); i++) {
            Area area = pixels.get(i);
            tiles.add()
                    .cover(
                            area.left / side - margin,
                            area.bottom / side - margin,
                            area.right / side + margin,
                            area.top / side + margin,
                            plan.tileColumns(),
                            plan.tileRows());
        }
        return tiles;
    }
}
