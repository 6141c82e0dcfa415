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
    private BlurStep snapshotStep = BlurStep.presenting(Grid.full(1, 1));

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
        Step last = plan.steps().get(plan.steps().size() - 1);
        return last instanceof BlurStep blur
                ? blurs.lastStep(blur, lastSource, look)
                : streaks.lastStep((StreakStep) last, lastSource, look);
    }

    @Override
    public void present(Target target) {
        lastPass(settings).draw(target);
    }

    /** A blur that ends on a smaller grid is kept there. */
    @Override
    public RenderTarget snapshot() {
        Grid grid = plan.result();
        snapshotStep = BlurStep.presenting(grid);
        Pass pass = grid.isDownsampled() ? blurs.lastStep(BlurStep.copying(grid), lastSource, null) : lastPass(null);
        return pass.draw(gpu.newTarget(grid.width(), grid.height()));
    }

    @Override
    public void presentSnapshot(Image snapshot, Target target) {
        blurs.lastStep(snapshotStep, snapshot, settings).draw(target);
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
