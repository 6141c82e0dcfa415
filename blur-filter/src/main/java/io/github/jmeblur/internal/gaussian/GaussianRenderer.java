package io.github.jmeblur.internal.gaussian;

import com.jme3.texture.Image;
import io.github.jmeblur.internal.gpu.FreezableEffect;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Target;
import io.github.jmeblur.internal.gpu.WarmUp;
import io.github.jmeblur.internal.settings.BlurSettings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws the steps of a {@link GaussianPlan}. Whichever is last also applies the look. */
public final class GaussianRenderer implements FreezableEffect {
    /** In pixels: one for a single pass, and one for all the other kinds. */
    private static final double[] WARM_UP_STREAKS = {1, 300};

    /** Those whose streaks start from the picture, from a blur at full size, and from a smaller grid. */
    private static final double[] WARM_UP_STREAK_SIGMAS = {0, 1, 8};

    private final GpuContext gpu;
    private final GaussianSettings settings;
    private final BlurPasses blurs;
    private final StreakPasses streaks;

    private GaussianPlan plan;
    private Image lastSource = new Image();
    private Step snapshotStep = BlurStep.presenting(Grid.full(1, 1));

    public GaussianRenderer(GpuContext gpu, GaussianSettings settings) {
        this.gpu = gpu;
        this.settings = settings;
        blurs = new BlurPasses(gpu);
        streaks = new StreakPasses(gpu, blurs);
        plan = GaussianPlan.of(settings.spec(1, 1, gpu.sizeLimit()));
    }

    @Override
    public void plan(int width, int height) {
        if (!settings.asksFor(plan.spec(), width, height)) {
            plan = GaussianPlan.of(settings.spec(width, height, gpu.sizeLimit()));
        }
        blurs.use(plan.spec());
    }

    @Override
    public void render(Image input) {
        Image image = input;
        Grid grid = null;
        for (int i = 0; i < plan.steps().size() - 1; i++) {
            if (plan.steps().get(i) instanceof BlurStep blur) {
                image = blurs.draw(blur, image);
                grid = blur.target();
            } else {
                image = streaks.draw((StreakStep) plan.steps().get(i), image, grid);
                grid = null;
            }
        }
        lastSource = image;
    }

    /** The pass that draws the result at full size, once {@link #render} has run. */
    public Pass lastPass(@Nullable BlurSettings look) {
        return lastPass(plan.last(), lastSource, look);
    }

    @Override
    public void present(Target target) {
        lastPass(settings).draw(target);
    }

    /** If the last pass enlarges, what it reads is kept, and it is drawn again for each showing. */
    @Override
    public RenderTarget snapshot() {
        Step last = plan.last();
        Grid source = Grid.full(last.sourceWidth(), last.sourceHeight());
        Grid view = Grid.full(last.targetWidth(), last.targetHeight());
        if ((long) source.width() * source.height() < (long) view.width() * view.height()) {
            snapshotStep = last;
            return lastPass(BlurStep.copying(source), lastSource, null)
                    .draw(gpu.newTarget(source.width(), source.height()));
        }
        snapshotStep = BlurStep.presenting(view);
        return lastPass(null).draw(gpu.newTarget(view.width(), view.height()));
    }

    @Override
    public void presentSnapshot(Image snapshot, Target target) {
        lastPass(snapshotStep, snapshot, settings).draw(target);
    }

    @Override
    public int shaderKey() {
        return settings.shaderKey();
    }

    @Override
    public void warmUp(WarmUp warmUp, Image input) {
        List<BlurSpec> specs = warmUpSpecs(plan.spec());
        blurs.warmUp(plan.spec(), () -> {
            for (BlurSpec spec : specs) {
                warmUp.step(() -> {
                    plan = GaussianPlan.of(spec);
                    blurs.use(spec);
                    render(input);
                    present(warmUp);
                });
            }
        });
    }

    private Pass lastPass(Step step, Image source, @Nullable BlurSettings look) {
        return step instanceof BlurStep blur
                ? blurs.lastStep(blur, source, look)
                : streaks.lastStep((StreakStep) step, source, look);
    }

    private static List<BlurSpec> warmUpSpecs(BlurSpec present) {
        List<BlurSpec> specs = new ArrayList<>();
        // A streak fades as sigma does, and to nothing.
        for (double sigma : BlurPlanner.warmUpSigmas()) {
            specs.add(present.withSigma(sigma).withStreak(0));
        }
        if (present.streak() > 0) {
            for (double streak : WARM_UP_STREAKS) {
                for (double sigma : WARM_UP_STREAK_SIGMAS) {
                    specs.add(present.withSigma(sigma).withStreak(streak));
                }
            }
        }
        return specs;
    }
}
