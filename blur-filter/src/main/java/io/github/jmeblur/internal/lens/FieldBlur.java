package io.github.jmeblur.internal.lens;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.shader.VarType;
import com.jme3.texture.Image;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gpu.Uniforms;
import io.github.jmeblur.internal.lens.LensPass.Input;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Blurs one of a lens's two layers, at half size. It first softens each pixel by as much as the samples of its own disc
 * lie apart, by going down a pyramid and back, so that a small light fills its disc evenly. Then it gathers the discs.
 */
final class FieldBlur {
    private final LensContext canvas;
    private final boolean near;
    private final LensPass down;
    private final LensPass up;
    private final LensPass gather;
    private final LensPass resolve;
    private final Image[] levels = new Image[LensPlan.MOST_LEVELS];

    private @Nullable BlurQuality quality;
    private int blades;

    /** The near layer is laid over the picture. The other is each pixel's own blur. */
    FieldBlur(AssetManager assets, RenderManager renderManager, LensContext canvas, boolean near) {
        this.canvas = canvas;
        this.near = near;
        down = new LensPass(assets, renderManager, "Down").turn("NearLayer", near);
        up = new LensPass(assets, renderManager, "Up").turn("NearLayer", near);
        gather = new LensPass(assets, renderManager, "Gather").turn("NearLayer", near);
        resolve = new LensPass(assets, renderManager, "Resolve").turn("NearLayer", near);
    }

    void shape(BlurSpec spec, int newBlades) {
        if (quality == spec.quality() && blades == newBlades) {
            return;
        }
        quality = spec.quality();
        blades = newBlades;
        int count = Aperture.samples(quality);
        List<Aperture.Point> round = Aperture.points(count, 0);
        List<Aperture.Point> alone = Aperture.points(count, blades);
        List<Aperture.Point> shared = Aperture.halfOfFinerPoints(count, blades);
        Vector4f[] taps = Uniforms.newVectors(2 * count);
        for (int i = 0; i < count; i++) {
            Aperture.Point first = shared.get(2 * i);
            Aperture.Point second = shared.get(2 * i + 1);
            taps[2 * i].set(
                    (float) alone.get(i).x(),
                    (float) alone.get(i).y(),
                    (float) round.get(i).length(),
                    0);
            taps[2 * i + 1].set((float) first.x(), (float) first.y(), (float) second.x(), (float) second.y());
        }
        gather.material.setInt("Samples", count);
        gather.material.setParam("Taps", VarType.Vector4Array, taps);
    }

    Image draw(Image halved, Image reach, LensContext.Content result) {
        TileMesh.Wanted wanted = near ? TileMesh.Wanted.NEAR : TileMesh.Wanted.BLURRED;
        Image softened = soften(halved, reach, wanted);
        withRadii(gather, halved, reach).read(Input.COARSE, softened, true, canvas.edge());
        Image gathered = canvas.draw(gather, LensContext.Content.GATHERED, 0, wanted);
        return canvas.draw(
                withRadii(resolve, halved, reach).read(Input.COARSE, gathered, true, EdgeMode.CLAMP),
                result,
                0,
                wanted);
    }

    private Image soften(Image halved, Image reach, TileMesh.Wanted wanted) {
        LensPlan plan = canvas.plan();
        // The own layer also fills the holes that the near one leaves, as far in as they can be seen through.
        int top = near
                ? Math.max(1, plan.levelsFor(canvas.largestRadius()))
                : plan.reachLevelsFor(canvas.largestRadius() / 2);
        levels[0] = halved;
        for (int level = 1; level <= top; level++) {
            atLevel(down, level - 1, reach);
            levels[level] = near && level == 1
                    ? canvas.draw(down, LensContext.Content.DOWN, level, wanted)
                    : canvas.draw(down, LensContext.Content.DOWN, level);
        }
        Image softened = levels[top];
        for (int level = top - 1; level >= 0; level--) {
            atLevel(up, level, reach).read(Input.COARSE, softened, near, canvas.edge());
            softened = level == 0
                    ? canvas.draw(up, LensContext.Content.UP, level, wanted)
                    : canvas.draw(up, LensContext.Content.UP, level);
        }
        return softened;
    }

    private LensPass atLevel(LensPass pass, int level, Image reach) {
        return withRadii(pass, levels[level], reach)
                .turn("First", level == 0)
                .set(
                        "Level",
                        LensPlan.texel(level),
                        canvas.plan().givesWayFrom(level),
                        canvas.plan().givesWayBy(level),
                        0);
    }

    private LensPass withRadii(LensPass pass, Image source, Image reach) {
        return pass.read(Input.SOURCE, source, false, canvas.edge()).read(Input.REACH, reach, true, EdgeMode.CLAMP);
    }
}
