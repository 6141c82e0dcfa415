package io.github.jmeblur.internal.lens;

import static com.jme3.texture.Texture.MagFilter.Bilinear;

import com.jme3.texture.Image;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import org.jspecify.annotations.Nullable;

/**
 * Blurs both fields. Going down the chain, each level keeps the discs that are a few of its texels wide and hands on
 * the larger ones. Coming back, each gathers its discs as a layer, and joins that to the coarser layers.
 */
final class FieldBlur {
    private static final Patches[] KINDS = {Patches.COARSER_OR_EVEN, Patches.VARIED};

    /** A block's radius comes with its colour, so there is no read to save. */
    private static final Patches[] FIRST_KINDS = {Patches.COARSER, Patches.EVEN_OR_VARIED};

    private final LensContext lens;
    private final TileMap tiles;
    private final Pass reduce;
    private final Pass gather;
    private final Pass fill;
    private final Image[] chain = new Image[LensPlan.MOST_LEVELS];

    FieldBlur(LensContext lens, TileMap tiles) {
        this.lens = lens;
        this.tiles = tiles;
        reduce = lens.newPass("Reduce");
        gather = lens.newPass("Gather");
        fill = lens.newPass("Fill");
    }

    /** Gives the blocks back, and returns the far field, the near field and the fill side by side, at their size. */
    Image draw(Image blocks) {
        int top = lens.plan().top();
        chain[0] = blocks;
        for (int level = 1; level <= top; level++) {
            chain[level] = drawReduced(level);
        }
        Image layers = null;
        for (int level = top; level > 0; level--) {
            layers = drawLayer(level, layers);
        }
        return drawLayer(0, layers);
    }

    /** Each field has a column, with its light below and its radii above. */
    private Image drawReduced(int level) {
        LensPlan plan = lens.plan();
        RenderTarget target = lens.gpu().take("Lens level", 2 * plan.regionWidth(level), 2 * plan.regionHeight(level));
        wrapWithin(level - 1).clear();
        for (Field field : Field.BOTH) {
            lens.readLevel(reduce, chain[level - 1], level - 1, field, 0);
            for (int row = 0; row < 2 && plan.holds(field, level); row++) {
                tiles.cover(reduce, Patches.REACHED, field, level, LensPlan.margin(level), field.column, row)
                        .setBoolean("DrawsRadii", row == 1)
                        .draw(target);
                reduce.keep();
            }
        }
        return target.image();
    }

    /** Level 0 fills its buffer, so the sampler wraps it. In the others, the middle of 3 x 3 texels is wrapped. */
    private Pass wrapWithin(int level) {
        LensPlan plan = lens.plan();
        if (level == 0) {
            return reduce.setNoWrap();
        }
        if (lens.edge() == EdgeMode.CLAMP) {
            int inset = LensPlan.margin(level) - 1;
            return reduce.setWrap(
                    EdgeMode.CLAMP,
                    -inset,
                    -inset,
                    plan.width(level) - 1 + 2 * inset,
                    plan.height(level) - 1 + 2 * inset);
        }
        double block = 1.0 / (1 << level);
        return reduce.setWrap(lens.edge(), -block / 2, -block / 2, plan.width(0) * block, plan.height(0) * block);
    }

    private Image drawLayer(int level, @Nullable Image coarser) {
        LensPlan plan = lens.plan();
        int columns = level == 0 ? LensPlan.COLUMNS : Field.BOTH.length;
        RenderTarget target = lens.gpu().take("Lens fields", columns * plan.width(level), plan.height(level));
        double shrink = plan.shrink(level);
        lens.withAperture(gather).clear();
        for (Field field : Field.BOTH) {
            // Level 0 is drawn even if no radius is large enough for it, since the last pass reads it.
            if (level == 0 || plan.holds(field, level)) {
                lens.readLevel(readCoarser(gather, level, field, coarser), chain[level], level, field, shrink)
                        .setFloat("LeastRadius", (plan.takesOverFrom(field, level) - shrink) / plan.texel(level))
                        .setFloat("LargestRadius", (plan.largestRadius(field, level) - shrink) / plan.texel(level));
                for (Patches kind : level == 0 ? FIRST_KINDS : KINDS) {
                    tiles.cover(gather, kind, field, level, 0, field.column, 0)
                            .setBoolean("OnlyEnlarges", kind == Patches.COARSER)
                            .setBoolean("Even", kind == Patches.COARSER_OR_EVEN)
                            .draw(target);
                    gather.keep();
                }
            }
        }
        if (level == 0 && plan.holds(Field.NEAR, 0)) {
            readCoarser(lens.readLevel(fill, chain[0], 0, Field.NEAR, 0), 0, Field.NEAR, coarser);
            tiles.cover(fill, Patches.REACHED, Field.NEAR, 0, 0, columns - 1, 0)
                    .keep()
                    .draw(target);
        }
        lens.gpu().giveBack(chain[level]);
        if (coarser != null) {
            lens.gpu().giveBack(coarser);
        }
        return target.image();
    }

    /** Sets what Coarse.glsllib reads. At the top any picture will do, and with one, no driver compiles anew. */
    private Pass readCoarser(Pass pass, int level, Field field, @Nullable Image coarser) {
        double width = lens.plan().width(level + 1);
        double height = lens.plan().height(level + 1);
        int columns = Field.BOTH.length;
        return pass.read("Coarse", coarser == null ? tiles.image() : coarser, Bilinear)
                .setBoolean("HasCoarse", coarser != null)
                .setVector2("CoarseFirst", (field.column + 0.5 / width) / columns, 0.5 / height)
                .setVector2("CoarseLast", (field.column + 1 - 0.5 / width) / columns, 1 - 0.5 / height);
    }
}
