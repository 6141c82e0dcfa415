package io.github.jmeblur.internal.focus;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.internal.gaussian.BlurPlan;
import io.github.jmeblur.internal.gaussian.BlurPlanner;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gaussian.BlurStep;
import io.github.jmeblur.internal.gaussian.Grid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The blurs that a varying blur mixes between: from the first up to the strongest. They share one atlas, so that a
 * shader can pick any two. Blurs weaker than the first are gathered pixel by pixel.
 *
 * @param tallestFirst the levels' indices, in the order that fills the atlas's rows
 */
public record FocusPlan(BlurSpec spec, List<Level> levels, LevelSpacing spacing, List<Integer> tallestFirst) {
    /**
     * The sigmas at which one way of blurring hands over to the next.
     *
     * @param gatherTaps the samples an axis with which weak blurs are gathered
     * @param maxGatherSigma the most that those cover
     * @param firstSigma the first level's
     */
    public record LevelSpacing(int gatherTaps, double maxGatherSigma, double firstSigma, int levelsPerOctave) {
        static final LevelSpacing COARSE = new LevelSpacing(3, 1.1, 2, 1);
        static final LevelSpacing FINE = new LevelSpacing(5, 1.8, 2 * Math.sqrt(2), 2);

        /** In pixels. Two of them share a sample. */
        public int gatherRadius() {
            return gatherTaps - 1;
        }

        /** From the strongest gathered blur to the first level counts as one level. */
        public double levelsPerOctaveUnderFirst() {
            return 1 / octaves(firstSigma / maxGatherSigma);
        }

        /** How many levels a sigma lies above the first. */
        public double levelsAboveFirst(double sigma) {
            return octaves(sigma / firstSigma) * levelsPerOctave;
        }

        private LevelSpacing withoutFirst() {
            return new LevelSpacing(
                    gatherTaps, maxGatherSigma, firstSigma * Math.pow(2, 1.0 / levelsPerOctave), levelsPerOctave);
        }

        private static double octaves(double ratio) {
            return Math.log(ratio) / Math.log(2);
        }
    }

    /** The length of the shader's array. */
    public static final int MOST_LEVELS = 24;

    /** Takes 22 levels at two to an octave. */
    private static final double LARGEST_SIGMA = 4096;

    /**
     * One blur.
     *
     * @param shared how many of its first passes the level before has already run
     */
    public record Level(double sigma, BlurPlan plan, int shared) {}

    public static FocusPlan of(BlurSpec spec) {
        FocusPlan plan = of(spec, spec.quality() == BlurQuality.LOW ? LevelSpacing.COARSE : LevelSpacing.FINE);
        // The finest levels of a view that is itself near the driver's limit may fit no atlas, and are then left out.
        while (plan.levels.size() > 1 && AtlasLayout.ofWhole(plan).height() > spec.sizeLimit()) {
            plan = of(spec, plan.spacing.withoutFirst());
        }
        return plan;
    }

    /** The levels below the top never change, and the top's passes repeat with each octave. */
    public static double[] warmUpSigmas() {
        DoubleStream.Builder sigmas = DoubleStream.builder().add(0);
        for (double sigma = 1; sigma < 200; sigma *= sigma < 2 || sigma > 16 ? 1.9 : 1.12) {
            sigmas.add(sigma);
        }
        return sigmas.build().toArray();
    }

    private static FocusPlan of(BlurSpec spec, LevelSpacing spacing) {
        List<Double> sigmas = sigmas(spec.sigma(), spacing);
        List<Level> levels = new ArrayList<>();
        for (int i = 0; i < sigmas.size(); i++) {
            BlurSpec level = spec.withSigma(sigmas.get(i));
            BlurPlan plan = spec.kernel() == BlurKernel.BOX
                    ? BlurPlanner.plan(level)
                    : BlurPlanner.plan(new LevelStrategy(level, i == sigmas.size() - 1), 0);
            levels.add(new Level(
                    level.sigma(), plan, i == 0 ? 0 : shared(levels.get(i - 1).plan(), plan)));
        }
        List<Integer> tallestFirst = IntStream.range(0, levels.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        i -> -levels.get(i).plan().result().height()))
                .collect(Collectors.toList());
        return new FocusPlan(spec, List.copyOf(levels), spacing, tallestFirst);
    }

    /** The sigma of the strongest level. */
    public double topSigma() {
        return levels.isEmpty()
                ? spacing.firstSigma()
                : levels.get(levels.size() - 1).sigma();
    }

    /** Up to this share of the full sigma, a pixel must be gathered. It may be over 1. */
    public double gatheredStrength() {
        return spacing.firstSigma() / spec.sigma();
    }

    /** A level is read wherever sigma lies between its neighbours'. */
    public double readFrom(int level) {
        return level == 0 ? spacing.maxGatherSigma() : levels.get(level - 1).sigma();
    }

    public double readUpTo(int level) {
        return level == levels.size() - 1
                ? Double.POSITIVE_INFINITY
                : levels.get(level + 1).sigma();
    }

    List<BlurStep> stepsOf(int level) {
        return levels.get(level).plan().passes();
    }

    Grid resultOf(int level) {
        return levels.get(level).plan().result();
    }

    private static int shared(BlurPlan before, BlurPlan plan) {
        int count = before.downsamples();
        return count <= plan.downsamples()
                        && before.passes()
                                .subList(0, count)
                                .equals(plan.passes().subList(0, count))
                ? count
                : 0;
    }

    private static List<Double> sigmas(double strongest, LevelSpacing spacing) {
        List<Double> sigmas = new ArrayList<>();
        double top = Math.max(spacing.firstSigma(), Math.min(strongest, LARGEST_SIGMA));
        double sigma = 0;
        while (strongest > spacing.maxGatherSigma() && sigma < top) {
            double step = spacing.firstSigma() * Math.pow(2, (double) sigmas.size() / spacing.levelsPerOctave());
            // Rounding must not add a level a hair below the top.
            sigma = step * (1 + 1e-9) >= top ? top : step;
            sigmas.add(sigma);
        }
        return sigmas;
    }
}
