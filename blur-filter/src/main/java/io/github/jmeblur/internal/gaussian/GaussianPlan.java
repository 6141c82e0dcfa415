package io.github.jmeblur.internal.gaussian;

import io.github.jmeblur.BlurKernel;
import java.util.ArrayList;
import java.util.List;

/**
 * All the passes of a blur that is the same everywhere: those of its sigma, those of its streak, and an enlargement if
 * these end on a smaller grid. Each reads the one before.
 */
public record GaussianPlan(BlurSpec spec, List<Step> steps) {

    /** Below this, in pixels, a Gaussian followed by another is visibly not the shape of a wider one. */
    private static final double NARROW_SIGMA = 1;

    public static GaussianPlan of(BlurSpec spec) {
        if (spec.streak() == 0) {
            return join(spec, BlurPlanner.plan(spec), List.of());
        }
        StreakDirection direction = StreakDirection.of(spec.streakAngle());
        // Sampled at whole pixels, two narrow Gaussians do not add up as their sigmas say.
        double alongAxis =
                Math.sqrt(spec.sigma() * spec.sigma() + direction.alignment() * spec.streak() * spec.streak());
        if (!direction.isOblique() && spec.sigma() < NARROW_SIGMA && spec.kernel() == BlurKernel.GAUSSIAN) {
            return axisByAxis(spec, direction, alongAxis);
        }
        double variance =
                Kernels.variance(BlurKernel.GAUSSIAN, alongAxis) - Kernels.variance(BlurKernel.GAUSSIAN, spec.sigma());

        BlurPlan isotropic = BlurPlanner.plan(spec);
        List<StreakStep> streak = new StreakPlanner(spec, direction, isotropic.result()).plan(variance);
        if (streak.isEmpty()) {
            return join(spec, BlurPlanner.plan(spec.withStreak(0)), streak);
        }
        if (direction.isOblique()) {
            // Samples between rows blur across the streak, and sigma's passes make up for that.
            double across = direction.alignment()
                    * streak.stream().mapToDouble(StreakStep::rowVariance).sum();
            isotropic = BlurPlanner.plan(BlurStrategy.of(spec), across);
        }
        return join(spec, isotropic, streak);
    }

    Step last() {
        return steps.get(steps.size() - 1);
    }

    private static GaussianPlan axisByAxis(BlurSpec spec, StreakDirection direction, double alongAxis) {
        BlurPlan none = BlurPlanner.plan(spec.withSigma(0));
        List<StreakStep> passes =
                new ArrayList<>(new StreakPlanner(spec, new StreakDirection(!direction.steep(), 0), none.result())
                        .plan(Kernels.variance(BlurKernel.GAUSSIAN, spec.sigma())));
        passes.addAll(new StreakPlanner(spec, direction, none.result())
                .plan(Kernels.variance(BlurKernel.GAUSSIAN, alongAxis)));
        return join(spec, none, passes);
    }

    private static GaussianPlan join(BlurSpec spec, BlurPlan isotropic, List<StreakStep> streak) {
        List<Step> steps = new ArrayList<>();
        if (streak.isEmpty() || !isotropic.last().isCopy()) {
            steps.addAll(isotropic.passes());
        }
        steps.addAll(streak);
        Grid result = streak.isEmpty() ? isotropic.result() : isotropic.result().forResult();
        if (result.isDownsampled()) {
            steps.add(BlurStep.presenting(result));
        }
        return new GaussianPlan(spec, List.copyOf(steps));
    }
}
