package io.github.jmeblur.internal.lens;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.math.Vector4f;
import com.jme3.texture.Image;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.lens.LensContext.Content;
import io.github.jmeblur.internal.lens.TileMesh.Selection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Blurs the near or the far field, at half size. It first softens each pixel by as much as the samples of its own disc
 * lie apart, by going down a pyramid and back, so that a small light fills its disc evenly. Then it gathers the discs.
 */
final class FieldBlur {
    private final LensContext lens;
    private final boolean near;
    private final Selection tiles;
    private final Pass down;
    private final Pass up;
    private final Pass gather;
    private final Pass resolve;
    private final Image[] levels = new Image[LensPlan.MOST_LEVELS];

    private @Nullable BlurQuality quality;
    private int blades;

    /** The near field is laid over the picture. The far field is each pixel's own blur. */
    FieldBlur(LensContext lens, boolean near) {
        this.lens = lens;
        this.near = near;
        tiles = near ? Selection.NEAR : Selection.BLURRED;
        down = lens.newPass("Down").setBoolean("NearField", near);
        up = lens.newPass("Up").setBoolean("NearField", near);
        gather = lens.newPass("Gather").setBoolean("NearField", near);
        resolve = lens.newPass("Resolve").setBoolean("NearField", near);
    }

    void setAperture(BlurQuality newQuality, int newBlades) {
        if (quality == newQuality && blades == newBlades) {
            return;
        }
        quality = newQuality;
        blades = newBlades;
        int count = Aperture.samples(quality);
        List<Aperture.Point> round = Aperture.points(count, 0);
        List<Aperture.Point> plain = Aperture.points(count, blades);
        List<Aperture.Point> interleaved = Aperture.halfOfFinerPoints(count, blades);
        Vector4f[] taps = Pass.newVectors(2 * count);
        for (int i = 0; i < count; i++) {
            Aperture.Point first = interleaved.get(2 * i);
            Aperture.Point second = interleaved.get(2 * i + 1);
            taps[2 * i].set(
                    (float) plain.get(i).x(),
                    (float) plain.get(i).y(),
                    (float) round.get(i).length(),
                    0);
            taps[2 * i + 1].set((float) first.x(), (float) first.y(), (float) second.x(), (float) second.y());
        }
        gather.setInt("Samples", count).setArray("Taps", taps);
    }

    Image draw(Image halfSize, Image dilated, Content result) {
        Image prefiltered = prefilter(halfSize, dilated);
        withRadii(gather, halfSize, dilated).read("Coarse", prefiltered, Bilinear, lens.edge());
        Image gathered = lens.drawTiles(gather, Content.GATHERED, 0, tiles);
        withRadii(resolve, halfSize, dilated).read("Coarse", gathered, Bilinear);
        return lens.drawTiles(resolve, result, 0, tiles);
    }

    private Image prefilter(Image halfSize, Image dilated) {
        LensPlan plan = lens.plan();
        // The far field also fills the holes that the near one leaves, as far in as they can be seen through.
        int top = near
                ? Math.max(1, plan.levelsFor(lens.largestRadius()))
                : plan.dilationLevelsFor(lens.largestRadius() / 2);
        levels[0] = halfSize;
        for (int level = 1; level <= top; level++) {
            atLevel(down, level - 1, dilated);
            levels[level] = lens.drawTiles(down, Content.DOWN, level, near && level == 1 ? tiles : null);
        }
        Image softened = levels[top];
        for (int level = top - 1; level >= 0; level--) {
            atLevel(up, level, dilated).read("Coarse", softened, near ? Bilinear : Nearest, lens.edge());
            softened = lens.drawTiles(up, Content.UP, level, level == 0 ? tiles : null);
        }
        return softened;
    }

    private Pass atLevel(Pass pass, int level, Image dilated) {
        return withRadii(pass, levels[level], dilated)
                .setBoolean("FirstLevel", level == 0)
                .setFloat("PixelsPerTexel", LensPlan.texel(level))
                .setFloat("FadeStartRadius", lens.plan().givesWayFrom(level))
                .setFloat("FadeEndRadius", lens.plan().givesWayBy(level));
    }

    private Pass withRadii(Pass pass, Image source, Image dilated) {
        return pass.read("Source", source, Nearest, lens.edge()).read("Dilated", dilated, Bilinear);
    }
}
