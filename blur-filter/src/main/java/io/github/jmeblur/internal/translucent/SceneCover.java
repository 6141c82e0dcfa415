package io.github.jmeblur.internal.translucent;

import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.renderer.Camera;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.engine.RegionMerger;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.filter.Shutter;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.translucent.Thing.Way;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds how much of each pixel the scene hides at any distance. Its depth alone would cut a sharp outline into the fire
 * behind a blurred post.
 */
final class SceneCover {
    private final Optics optics;
    private final SurfaceTiles tiles;
    private final Pass pass;
    private final Regions regions = new Regions();
    private final RegionMerger merger = new RegionMerger();

    SceneCover(Optics optics, SurfaceTiles tiles) {
        this.optics = optics;
        this.tiles = tiles;
        pass = new Pass(optics.gpu(), "Surfaces").technique("Cover");
    }

    /** What Cover.glsllib reads, wherever a thing is not drawn directly. Null if there is no such thing. */
    @Nullable
    Image draw(Image depth, List<Thing> things) {
        regions.clear();
        for (int i = 0; i < things.size(); i++) {
            if (things.get(i).way != Way.DIRECT) {
                regions.add().set(things.get(i).reached);
            }
        }
        if (regions.count() == 0) {
            return null;
        }
        merger.merge(regions, 0);
        Shutter shutter = optics.shutter();
        Image velocities = shutter == null ? null : shutter.velocities();
        Camera camera = optics.camera();
        double reach = optics.largestRadius(camera.getFrustumNear(), camera.getFrustumFar())
                + (velocities == null ? 0 : optics.longestVelocity());
        return draw(depth, velocities, reach);
    }

    /** In a frame that needs none, it keeps the buffer that the next may need. */
    RenderTarget take() {
        return optics.gpu()
                .reserve(
                        "Translucent cover",
                        optics.plan().width(),
                        optics.plan().height(),
                        Format.RGBA8);
    }

    Image warmUp(Image depth) {
        regions.clear().add().set(0, 0, 1, 1);
        return draw(depth, null, 1);
    }

    private Image draw(Image depth, @Nullable Image velocities, double reach) {
        TranslucentPlan plan = optics.plan();
        Image silhouettes = reach > 0 ? tiles.ofScene(depth, velocities, regions, reach) : null;
        Image cover = optics.withVelocities(optics.withLens(optics.withDepth(pass, depth)), velocities)
                .setBoolean("HasTiles", silhouettes != null)
                .read("Tiles", optics.orWhite(silhouettes), Nearest)
                .setFloat("Taps", plan.coverTaps())
                .clip(regions)
                .draw(take())
                .image();
        if (silhouettes != null) {
            optics.gpu().giveBack(silhouettes);
        }
        return cover;
    }
}
