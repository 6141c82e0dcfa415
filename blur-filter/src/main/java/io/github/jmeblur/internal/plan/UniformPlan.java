package io.github.jmeblur.internal.plan;

import io.github.jmeblur.BlurKernel;
import java.util.ArrayList;
import java.util.List;

/**
 * All the passes of a blur that is the same everywhere: those of its sigma, and then those of its streak.
 *
 * @param result the grid on which the blurred picture lies
 */
public record UniformPlan(BlurPlan round, List<LinePass> streak, Grid result) {

    /** Below this, in pixels, a Gaussian followed by another is visibly not the shape of a wider one. */
    private static final double NARROW_SIGMA = 1;

    private UniformPlan(BlurPlan round, List<LinePass> streak) {
        this(round, streak, streak.isEmpty() ? round.result() : round.result().forResult());
    }

    public static UniformPlan of(BlurSpec spec) {
        if (spec.streak() == 0) {
            return new UniformPlan(Planner.plan(spec), List.of());
        }
        Heading heading = Heading.of(spec.streakAngle());
        // Sampled at whole pixels, two narrow Gaussians do not add up as their sigmas say.
        double alongAxis = Math.sqrt(spec.sigma() * spec.sigma() + heading.alignment() * spec.streak() * spec.streak());
        if (!heading.isOblique() && spec.sigma() < NARROW_SIGMA && spec.kernel() == BlurKernel.GAUSSIAN) {
            return axisByAxis(spec, heading, alongAxis);
        }
        double variance =
                Kernels.variance(BlurKernel.GAUSSIAN, alongAxis) - Kernels.variance(BlurKernel.GAUSSIAN, spec.sigma());

        BlurPlan round = Planner.plan(spec);
        List<LinePass> streak = new StreakPlanner(spec, heading, round.result()).plan(variance);
        if (streak.isEmpty()) {
            return of(spec.withStreak(0));
        }
        if (heading.isOblique()) {
            // Samples between rows blur across the streak, and sigma's passes make up for that.
            double across = heading.alignment()
                    * streak.stream().mapToDouble(LinePass::rowVariance).sum();
            round = Planner.plan(spec, across);
        }
        return new UniformPlan(round, streak);
    }

    private static UniformPlan axisByAxis(BlurSpec spec, Heading heading, double alongAxis) {
        BlurPlan none = Planner.plan(spec.withSigma(0));
        List<LinePass> passes = new ArrayList<>(new StreakPlanner(spec, new Heading(!heading.steep(), 0), none.result())
                .plan(Kernels.variance(BlurKernel.GAUSSIAN, spec.sigma())));
        passes.addAll(
                new StreakPlanner(spec, heading, none.result()).plan(Kernels.variance(BlurKernel.GAUSSIAN, alongAxis)));
        return new UniformPlan(none, passes);
    }
}
