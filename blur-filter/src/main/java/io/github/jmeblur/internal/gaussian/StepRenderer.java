package io.github.jmeblur.internal.gaussian;

import com.jme3.texture.Image;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.settings.BlurSettings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the steps of any blur's plan. A pass that it returns is good until the next is asked for. */
public final class StepRenderer {
    /** Draws all of every step. */
    public static final Coverage WHOLE = (pass, step) -> pass;

    private final GpuContext gpu;
    private final ScratchSizes sizes;
    private final BlurPasses blurs;
    private final StreakPasses streaks;
    private int left;
    private int bottom;

    /** Limits a step to the texels that will be read. */
    public interface Coverage {
        Pass restrict(Pass pass, int step);
    }

    public StepRenderer(GpuContext gpu) {
        this.gpu = gpu;
        sizes = new ScratchSizes(gpu);
        blurs = new BlurPasses(gpu, sizes);
        streaks = new StreakPasses(gpu, sizes);
    }

    public ScratchSizes sizes() {
        return sizes;
    }

    /** Says which plans the next steps come from. */
    public void use(BlurSpec spec) {
        sizes.use(spec);
        blurs.use(spec);
    }

    /** For steps that all mirror, and whose margins are drawn whole: those are read before anything is wrapped. */
    public void preferMargins() {
        blurs.preferMargins();
    }

    /** Says at which texel of the first step's source the picture starts. */
    public void setOrigin(int newLeft, int newBottom) {
        left = newLeft;
        bottom = newBottom;
    }

    /**
     * Draws from one step up to another, which is left out. Give the result back, unless no step was drawn: then it is
     * the source.
     */
    public Image draw(List<? extends Step> steps, int from, int to, Image source, Coverage coverage) {
        Image image = source;
        for (int i = from; i < to; i++) {
            Step step = steps.get(i);
            RenderTarget target = sizes.take(step);
            int width = Math.min(
                    step.targetWidth() + sizes.overhang(step), target.image().getWidth());
            int height = Math.min(
                    step.targetHeight() + sizes.overhang(step), target.image().getHeight());
            Pass pass = pass(steps, i, image, width, height, null).viewport(0, 0, width, height);
            if (sizes.isInCorner(step) && sizes.fits(step, target)) {
                pass.clear();
            }
            coverage.restrict(pass, i).draw(target);
            if (i > from) {
                gpu.giveBack(image);
            }
            image = target.image();
        }
        return image;
    }

    /** The last step's pass, which fills its target's viewport. */
    public Pass lastPass(List<? extends Step> steps, Image source, @Nullable BlurSettings look) {
        Step last = steps.get(steps.size() - 1);
        return pass(steps, steps.size() - 1, source, last.targetWidth(), last.targetHeight(), look);
    }

    /** The viewport holds so many of the target's texels. */
    private Pass pass(
            List<? extends Step> steps, int index, Image source, int width, int height, @Nullable BlurSettings look) {
        if (steps.get(index) instanceof BlurStep blur) {
            return blurs.pass(blur, source, index == 0 ? left : 0, index == 0 ? bottom : 0, width, height, look);
        }
        Step before = index == 0 ? null : steps.get(index - 1);
        return streaks.pass((StreakStep) steps.get(index), before, source, width, height, look);
    }
}
