package io.github.jmeblur.internal.gaussian;

import com.jme3.texture.Image;
import io.github.jmeblur.internal.gpu.FreezableEffect;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Target;
import io.github.jmeblur.internal.gpu.WarmUp;
import io.github.jmeblur.internal.settings.BlurSettings;
import io.github.jmeblur.internal.settings.SettingGroup;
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
    private final StepRenderer steps;

    private GaussianPlan plan;
    private Image lastSource = new Image();

    /** The last of them shows the snapshot. */
    private List<Step> snapshotSteps = List.of();

    public GaussianRenderer(GpuContext gpu, GaussianSettings settings) {
        this.gpu = gpu;
        this.settings = settings;
        steps = new StepRenderer(gpu);
        plan = GaussianPlan.of(settings.spec(1, 1, gpu.sizeLimit()));
    }

    @Override
    public void plan(int width, int height) {
        if (!settings.asksFor(plan.spec(), width, height)) {
            plan = GaussianPlan.of(settings.spec(width, height, gpu.sizeLimit()));
        }
        steps.use(plan.spec());
    }

    @Override
    public void render(Image input) {
        lastSource = steps.draw(plan.steps(), 0, plan.steps().size() - 1, input, StepRenderer.WHOLE);
    }

    public ScratchSizes sizes() {
        return steps.sizes();
    }

    /** Whether the last pass reads the input itself. */
    public boolean isOnePass() {
        return plan.steps().size() == 1;
    }

    /** The pass that draws the result at full size, once {@link #render} has run. */
    public Pass lastPass(@Nullable BlurSettings look) {
        return steps.lastPass(plan.steps(), lastSource, look);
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
            snapshotSteps = plan.steps();
            return steps.lastPass(List.of(BlurStep.copying(source)), lastSource, null)
                    .draw(gpu.newTarget(SNAPSHOT, source.width(), source.height()));
        }
        snapshotSteps = List.of(BlurStep.presenting(view));
        return lastPass(null).draw(gpu.newTarget(SNAPSHOT, view.width(), view.height()));
    }

    @Override
    public void presentSnapshot(Image snapshot, Target target) {
        steps.lastPass(snapshotSteps, snapshot, settings).draw(target);
    }

    @Override
    public SettingGroup settings() {
        return settings;
    }

    @Override
    public void warmUp(WarmUp warmUp, Image input) {
        for (BlurSpec spec : warmUpSpecs(plan.spec())) {
            warmUp.step(() -> {
                plan = GaussianPlan.of(spec);
                steps.use(spec);
                render(input);
                present(warmUp);
            });
        }
    }

    private static List<BlurSpec> warmUpSpecs(BlurSpec present) {
        List<BlurSpec> specs = new ArrayList<>();
        // A streak fades as sigma does, and to nothing.
        for (double sigma : BlurPlanner.warmUpSigmas()) {
            specs.add(present.withSigma(sigma).withStreak(0));
        }
        if (present.streak() > 0) {
            // Before a streak, sigma's passes have other margins, and clamp in the shader.
            for (double sigma : BlurPlanner.warmUpSigmas()) {
                specs.add(present.withSigma(sigma).withStreak(WARM_UP_STREAKS[1]));
            }
            for (double streak : WARM_UP_STREAKS) {
                for (double sigma : WARM_UP_STREAK_SIGMAS) {
                    specs.add(present.withSigma(sigma).withStreak(streak));
                }
            }
        }
        return specs;
    }
}
