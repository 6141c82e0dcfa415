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
    /** Each part of the view is of one kind. The numbers are those of Patch.vert. */
    enum Patches {
        AT_REST(0),
        MOVING(1),
        SILHOUETTES(2);

        private final int number;

        Patches(int number) {
            this.number = number;
        }
    }

    private final MotionContext motion;
    private final Pass find;
    private final Pass dilate;
    private final PatchMesh patches = new PatchMesh();
    private @Nullable Image dilated;

    SilhouetteMap(MotionContext motion) {
        this.motion = motion;
        find = motion.newPass("Tiles");
        dilate = motion.newPass("Dilate");
    }

    void draw(Image velocities) {
        MotionPlan plan = motion.plan();
        patches.fit(plan.tileColumns(), plan.tileRows());
        Image own = draw(find.read("Velocities", velocities, Nearest), Content.TILES);
        dilated = draw(dilate.read("Tiles", own, Nearest).setFloat("TilesAway", plan.tilesAway()), Content.DILATED);
    }

    /** Sets what Tile.glsllib reads. */
    Pass read(Pass pass) {
        MotionPlan plan = motion.plan();
        double tile = plan.tile();
        return motion.withVelocities(pass)
                .read("Tiles", dilated, Bilinear)
                .setVector2(
                        "TilesScale", plan.width() / tile / plan.tileColumns(), plan.height() / tile / plan.tileRows());
    }

    /** Makes the next draw cover the patches of one kind. */
    Pass cover(Pass pass, Patches kind) {
        return pass.setFloat("Patches", kind.number)
                .setBoolean("AtSilhouettes", kind == Patches.SILHOUETTES)
                .mesh(patches.geometry());
    }

    void release() {
        patches.release();
    }

    private Image draw(Pass pass, Content content) {
        return motion.withVelocities(pass)
                .setFloat("TileSize", motion.plan().tile())
                .draw(motion.target(content))
                .image();
    }
}
