package io.github.jmeblur.internal.motion;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.texture.Image;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.PatchMesh;
import io.github.jmeblur.internal.motion.MotionContext.Content;
import org.jspecify.annotations.Nullable;

/** Finds which tiles move, which silhouettes reach each, and how those move. Later passes skip or simplify by it. */
final class SilhouetteMap {
    /** What a draw covers, by the ranks of Patch.vert. The first three share the view between them. */
    enum Patches {
        AT_REST(0, 0, 0),
        MOVING(1, 2, 0),
        SILHOUETTES(3, 3, 0),
        /** Where the last pass may read a comb, less the silhouettes. */
        PLAIN_COMBS(0, 2, 2),
        ROUND_SILHOUETTES(0, 3, 3);

        private final int leastRank;
        private final int mostRank;
        private final int leastRankAround;

        Patches(int leastRank, int mostRank, int leastRankAround) {
            this.leastRank = leastRank;
            this.mostRank = mostRank;
            this.leastRankAround = leastRankAround;
        }
    }

    private final MotionContext motion;
    private final Pass find;
    private final Pass dilate;
    private final PatchMesh patches = new PatchMesh(2);
    private @Nullable Image dilated;

    SilhouetteMap(MotionContext motion) {
        this.motion = motion;
        find = motion.newPass("Tiles");
        dilate = motion.newPass("Dilate");
    }

    void draw(Image velocities, boolean afterLens) {
        MotionPlan plan = motion.plan();
        Image own = draw(find.read("Velocities", velocities, Nearest), Content.TILES);
        dilate.read("Tiles", own, Bilinear)
                .setFloat("TilesAway", plan.tilesAway())
                .setFloat("ReachScale", plan.reachScale())
                .setFloat("ReachSlack", plan.reachSlack(afterLens));
        use(draw(dilate, Content.DILATED));
    }

    /** Takes tiles that another pass has drawn. */
    void use(Image tiles) {
        patches.fit(motion.plan().tileColumns(), motion.plan().tileRows());
        dilated = tiles;
    }

    /** Sets what Tile.glsllib reads. */
    Pass read(Pass pass) {
        MotionPlan plan = motion.plan();
        double tile = plan.tile();
        return motion.withTileKinds(pass)
                .read("Tiles", dilated, Bilinear)
                .setVector2(
                        "TilesScale", plan.width() / tile / plan.tileColumns(), plan.height() / tile / plan.tileRows());
    }

    /** Makes the next draw cover the patches of one kind. */
    Pass cover(Pass pass, Patches kind) {
        return pass.setFloat("LeastRank", kind.leastRank)
                .setFloat("MostRank", kind.mostRank)
                .setFloat("LeastRankAround", kind.leastRankAround)
                .setBoolean("AtSilhouettes", kind == Patches.SILHOUETTES)
                .mesh(patches.geometry());
    }

    void release() {
        patches.release();
    }

    private Image draw(Pass pass, Content content) {
        return motion.withTileKinds(pass)
                .setFloat("TileSize", motion.plan().tile())
                .draw(motion.target(content))
                .image();
    }
}
