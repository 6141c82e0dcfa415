package io.github.jmeblur.internal.gaussian;

import io.github.jmeblur.BlurKernel;
import java.util.ArrayList;
import java.util.List;

/**
 * All the passes of a blur that is the same everywhere: those of its sigma, and then those of its streak.
 *
 * @param result the grid on which the blurred picture lies
 */
public record GaussianPlan(BlurPlan round, List<StreakStep> streak, Grid result) {

    /** Below this, in pixels, a Gaussian followed by another is visibly not the shape of a wider one. */
    private static final double NARROW_SIGMA = 1;

    private GaussianPlan(BlurPlan round, List<StreakStep> streak) {
        this(round, streak, streak.isEmpty() ? round.result() : round.result().forResult());
    }

    public static GaussianPlan of(BlurSpec spec) {
        if (spec.streak() == 0) {
            return new GaussianPlan(BlurPlanner.plan(spec), List.of());
        }
        StreakDirection heading = StreakDirection.of(spec.streakAngle());
        // Sampled at whole pixels, two narrow Gaussians do not add up as their sigmas say.
        double alongAxis = Math.sqrt(spec.sigma() * spec.sigma() + heading.alignment() * spec.streak() * spec.streak());
        if (!heading.isOblique() && spec.sigma() < NARROW_SIGMA && spec.kernel() == BlurKernel.GAUSSIAN) {
            return axisByAxis(spec, heading, alongAxis);
        }
        double variance =
                Kernels.variance(BlurKernel.GAUSSIAN, alongAxis) - Kernels.variance(BlurKernel.GAUSSIAN, spec.sigma());

        BlurPlan round = BlurPlanner.plan(spec);
        List<StreakStep> streak = new StreakPlanner(spec, heading, round.result()).plan(variance);
        if (streak.isEmpty()) {
            return of(spec.withStreak(0));
        }
        if (heading.isOblique()) {
            // Samples between rows blur across the streak, and sigma's passes make up for that.
            double across = heading.alignment()
                    * streak.stream().mapToDouble(StreakStep::rowVariance).sum();
            round = BlurPlanner.plan(spec, across);
        }
        return new GaussianPlan(round, streak);
    }

    private static GaussianPlan axisByAxis(BlurSpec spec, StreakDirection heading, double alongAxis) {
        BlurPlan none = BlurPlanner.plan(spec.withSigma(0));
        List<StreakStep> passes =
                new ArrayList<>(new StreakPlanner(spec, new StreakDirection(!heading.steep(), 0), none.result())
                        .plan(Kernels.variance(BlurKernel.GAUSSIAN, spec.sigma())));
        passes.addAll(
                new StreakPlanner(spec, heading, none.result()).plan(Kernels.variance(BlurKernel.GAUSSIAN, alongAxis)));
        return new GaussianPlan(none, passes);
    }
}
