package io.github.jmeblur.internal.glass;

import com.jme3.texture.Image;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.focus.AtlasLayout;
import io.github.jmeblur.internal.focus.FocusPlan;
import io.github.jmeblur.internal.focus.LevelRenderer;
import io.github.jmeblur.internal.gaussian.BlurPasses;
import io.github.jmeblur.internal.gaussian.BlurPlan;
import io.github.jmeblur.internal.gaussian.BlurStep;
import io.github.jmeblur.internal.gaussian.Grid;
import io.github.jmeblur.internal.gpu.BufferPool.Role;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;

/**
 * Draws a backdrop from a picture of the view. Each pass draws only what counts. The buffers between passes span the
 * view, and those that are kept span only their glass.
 */
final class BackdropBlur {
    /** Kept results come in this many sizes to an octave, so that glass that grows makes few buffers. */
    private static final int SIZES_PER_OCTAVE = 4;

    private final GpuContext gpu;
    private final BlurPasses blurs;
    private final LevelRenderer levels;
    private final ScissorPlan scissors = new ScissorPlan();
    private final LevelScissors levelScissors = new LevelScissors();
    private final Regions inResult = new Regions();
    private final Area kept = new Area();

    BackdropBlur(GpuContext gpu) {
        this.gpu = gpu;
        blurs = new BlurPasses(gpu);
        levels = new LevelRenderer(gpu, blurs);
    }

    /** Prepares the next {@link #draw}, and returns the pixels that it will need. */
    Regions trace(Backdrop backdrop) {
        GlassPlan plan = backdrop.plan();
        blurs.use(plan.spec());
        scissors.trace(plan.base(), backdrop.wanted());
        FocusPlan focus = plan.focus();
        if (focus != null) {
            levelScissors.trace(focus, backdrop, scissors.ofPicture());
        }
        return scissors.ofPicture();
    }

    /**
     * The view starts at the given texel of the picture.
     *
     * @param keeps whether the result must outlast other blurs, and the picture. Either way, give it back.
     */
    void draw(Backdrop backdrop, Image picture, int left, int bottom, boolean keeps) {
        FocusPlan focus = backdrop.plan().focus();
        if (focus == null) {
            drawBase(backdrop, picture, left, bottom, keeps);
            return;
        }
        // The picture is sharp already, and in 8 bits it is quicker to gather from than a copy.
        backdrop.set(picture, -left, -bottom);
        Image base = keeps ? drawBase(backdrop, picture, left, bottom, true) : picture;
        AtlasLayout layout = levelScissors.layout();
        Image atlas = base;
        if (!focus.levels().isEmpty()) {
            RenderTarget target = lease(layout.width(), layout.height(), gpu.sizeLimit(), gpu.sizeLimit());
            levels.draw(focus, levelScissors, picture, left, bottom, target);
            atlas = target.image();
        }
        backdrop.atlas.set(focus, layout, atlas);
    }

    void giveBack(Backdrop backdrop) {
        if (backdrop.image != null) {
            gpu.pool().giveBack(backdrop.image);
            if (backdrop.plan().isProgressive()) {
                gpu.pool().giveBack(backdrop.atlas.image());
            }
            backdrop.image = null;
        }
    }

    private Image drawBase(Backdrop backdrop, Image picture, int left, int bottom, boolean keeps) {
        BlurPlan plan = backdrop.plan().base();
        Image image = picture;
        kept.set(0, 0, 0, 0);
        for (int i = 0; i < plan.passes().size(); i++) {
            BlurStep step = plan.passes().get(i);
            Pass pass = blurs.step(step, image, i == 0 ? left : 0, i == 0 ? bottom : 0);
            RenderTarget target = keeps && scissors.isLast(i)
                    ? keep(pass, step.target())
                    : pass.clip(scissors.drawnBy(i)).draw(blurs.targetFor(step, Role.SCRATCH, image));
            image = target.image();
        }
        backdrop.set(image, kept.left, kept.bottom);
        return image;
    }

    private RenderTarget keep(Pass lastPass, Grid grid) {
        Regions drawn = scissors.ofResult();
        drawn.bounds(kept);
        return lastPass.viewport(-kept.left, -kept.bottom, grid.width(), grid.height())
                .clip(inResult.set(drawn, -kept.left, -kept.bottom))
                .draw(lease(kept.width(), kept.height(), grid.width(), grid.height()));
    }

    private RenderTarget lease(int width, int height, int widest, int tallest) {
        return gpu.pool().lease(sizeClass(width, widest), sizeClass(height, tallest), gpu.format());
    }

    private static int sizeClass(int texels, int most) {
        int step = Math.max(SIZES_PER_OCTAVE, Integer.highestOneBit(texels) / SIZES_PER_OCTAVE);
        return Math.min(most, (texels + step - 1) / step * step);
    }
}
