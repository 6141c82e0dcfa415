package io.github.jmeblur.internal.gaussian;

import com.jme3.texture.Image;
import io.github.jmeblur.internal.engine.IsolatedMaterial;
import io.github.jmeblur.internal.filter.FrozenFrame;
import io.github.jmeblur.internal.gpu.Effect;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.WarmUp;
import io.github.jmeblur.internal.settings.BlurSettings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The same blur everywhere: sigma's passes, a streak's, and an enlargement. Whichever is last also applies the look.
 */
public final class GaussianRenderer implements Effect {
    /** In pixels: one for a single pass, and one for all the other kinds. */
    private static final double[] REHEARSED_STREAKS = {1, 300};

    private final GpuContext renderer;
    private final BlurSettings settings;

    private GaussianPlan plan;
    private BlurStep enlargement;
    private Image lastSource = new Image();

    public GaussianRenderer(GpuContext renderer, BlurSettings settings) {
        this.renderer = renderer;
        this.settings = settings;
        plan = GaussianPlan.of(settings.spec(1, 1));
        enlargement = BlurStep.presenting(plan.result());
    }

    @Override
    public void plan(BlurSpec spec) {
        plan = GaussianPlan.of(spec);
        enlargement = BlurStep.presenting(plan.result());
        renderer.use(spec);
    }

    @Override
    public void prepare(Image input) {
        BlurPlan isotropic = plan.isotropic();
        lastSource = renderer.runUpToLast(isotropic, input);
        if ((isEnlarged() || !plan.streak().isEmpty()) && !isotropic.last().isCopy()) {
            lastSource = renderer.run(isotropic.last(), lastSource);
        }
        for (int i = 0; i < plan.streak().size() - (isEnlarged() ? 0 : 1); i++) {
            lastSource = renderer.run(plan.streak().get(i), lastSource, i == 0 ? isotropic.result() : null);
        }
    }

    @Override
    public void finish(@Nullable BlurSettings look) {
        renderer.present(lastPass(look));
    }

    @Override
    public void show(FrozenFrame frame) {
        frame.present(renderer, settings);
    }

    /** A blur that ends on a smaller grid is kept there. */
    @Override
    public FrozenFrame freeze() {
        BlurStep copy = BlurStep.copying(plan.result());
        return new FrozenFrame(
                renderer,
                plan.result(),
                () -> renderer.fill(
                        isEnlarged() ? renderer.materialFor(copy, lastSource, 0, 0, null) : lastPass(null)));
    }

    @Override
    public void rehearse(WarmUp rehearsal, BlurSpec style, Image standIn, Runnable lastPass) {
        if (style.streak() == 0) {
            Effect.super.rehearse(rehearsal, style, standIn, lastPass);
            return;
        }
        // A streak fades as sigma does, and to nothing.
        Effect.super.rehearse(rehearsal, style.withStreak(0), standIn, lastPass);
        for (double streak : REHEARSED_STREAKS) {
            for (double sigma : new double[] {0, 1, 8}) {
                rehearseOne(style.withSigma(sigma).withStreak(streak), standIn, lastPass);
            }
        }
    }

    /** The material that draws the result at full size, once {@link #prepare} has run. */
    public IsolatedMaterial lastPass(@Nullable BlurSettings look) {
        List<StreakStep> streak = plan.streak();
        if (isEnlarged() || streak.isEmpty()) {
            return renderer.materialFor(
                    isEnlarged() ? enlargement : plan.isotropic().last(), lastSource, 0, 0, look);
        }
        return renderer.materialFor(streak.get(streak.size() - 1), lastSource, null, look);
    }

    private boolean isEnlarged() {
        return plan.result().isDownsampled();
    }
}
