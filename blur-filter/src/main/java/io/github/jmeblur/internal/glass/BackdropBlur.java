package io.github.jmeblur.internal.glass;

import com.jme3.texture.Image;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.focus.AtlasLayout;
import io.github.jmeblur.internal.focus.FocusPlan;
import io.github.jmeblur.internal.focus.LevelRenderer;
import io.github.jmeblur.internal.gaussian.BlurPlan;
import io.github.jmeblur.internal.gaussian.Grid;
import io.github.jmeblur.internal.gaussian.StepRenderer;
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
    private final StepRenderer steps;
    private final LevelRenderer levels;
    private final ScissorPlan scissors = new ScissorPlan();
    private final StepRenderer.Coverage clipped = (pass, step) -> pass.clip(scissors.drawnBy(step));
    private final LevelScissors levelScissors = new LevelScissors();
    private final Regions inResult = new Regions();
    private final Area kept = new Area();

    BackdropBlur(GpuContext gpu) {
        this.gpu = gpu;
        steps = new StepRenderer(gpu);
        levels = new LevelRenderer(gpu, steps);
    }

    /** Prepares the next {@link #draw}, and returns the pixels that it will need. */
    Regions trace(Backdrop backdrop) {
        GlassPlan plan = backdrop.plan();
        steps.use(plan.spec());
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
     * @param keeps whether the result must outlast other blurs, and the picture
     */
    void draw(Backdrop backdrop, Image picture, int left, int bottom, boolean keeps) {
        steps.setOrigin(left, bottom);
        FocusPlan focus = backdrop.plan().focus();
        if (focus == null) {
            drawBase(backdrop, picture, keeps);
            return;
        }
        // The picture is sharp already, and in 8 bits it is quicker to gather from than a copy.
        backdrop.set(picture, -left, -bottom);
        Image base = keeps ? drawBase(backdrop, picture, true) : picture;
        AtlasLayout layout = levelScissors.layout();
        Image atlas = base;
        if (!focus.levels().isEmpty()) {
            RenderTarget target =
                    take("Glass atlas", layout.width(), layout.height(), gpu.sizeLimit(), gpu.sizeLimit());
            levels.draw(focus, levelScissors, picture, target);
            atlas = target.image();
        }
        backdrop.atlas.set(focus, layout, atlas);
    }

    void giveBack(Backdrop backdrop) {
        if (backdrop.image != null) {
            gpu.giveBack(backdrop.image);
            if (backdrop.plan().isProgressive()) {
                gpu.giveBack(backdrop.atlas.image());
            }
            backdrop.image = null;
        }
    }

    private Image drawBase(Backdrop backdrop, Image picture, boolean keeps) {
        BlurPlan plan = backdrop.plan().base();
        int count = plan.passes().size() - (keeps ? 1 : 0);
        Image image = steps.draw(plan.passes(), 0, count, picture, clipped);
        kept.set(0, 0, 0, 0);
        if (keeps) {
            Image source = image;
            image = keep(steps.lastPass(plan.passes(), source, null), plan.result());
            if (count > 0) {
                gpu.giveBack(source);
            }
        }
        backdrop.set(image, kept.left, kept.bottom);
        return image;
    }

    private Image keep(Pass lastPass, Grid grid) {
        Regions drawn = scissors.ofResult();
        drawn.bounds(kept);
        return lastPass.viewport(-kept.left, -kept.bottom, grid.width(), grid.height())
                .clip(inResult.set(drawn, -kept.left, -kept.bottom))
                .draw(take("Glass backdrop", kept.width(), kept.height(), grid.width(), grid.height()))
                .image();
    }

    private RenderTarget take(String name, int width, int height, int widest, int tallest) {
        return gpu.takeOrLarger(name, sizeClass(width, widest), sizeClass(height, tallest));
    }

    private static int sizeClass(int texels, int most) {
        int step = Math.max(SIZES_PER_OCTAVE, Integer.highestOneBit(texels) / SIZES_PER_OCTAVE);
        return Math.max(1, Math.min(most, (texels + step - 1) / step * step));
    }
}
