package io.github.jmeblur.internal.focus;

import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.internal.gaussian.BlurPlan;
import io.github.jmeblur.internal.gaussian.BlurPlanner;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gaussian.Grid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The blurs that a varying blur mixes between: from the first up to the strongest, laid out in rows in one atlas so
 * that a shader can pick any two. Blurs weaker than the first are gathered pixel by pixel.
 */
public record FocusPlan(List<Level> levels, LevelSpacing spacing, int atlasWidth, int atlasHeight) {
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
     * One blur, and the atlas texel at which its result starts.
     *
     * @param shared how many of its first passes the level before has already run
     */
    public record Level(double sigma, BlurPlan plan, int shared, int left, int bottom) {}

    public static FocusPlan of(BlurSpec spec) {
        FocusPlan plan = of(spec, spec.quality() == BlurQuality.LOW ? LevelSpacing.COARSE : LevelSpacing.FINE);
        // The finest levels of a view that is itself near the driver's limit may fit no atlas, and are then left out.
        while (plan.atlasHeight > spec.sizeLimit() && plan.levels.size() > 1) {
            plan = of(spec, plan.spacing.withoutFirst());
        }
        return plan;
    }

    /** The levels below the top never change, and the top's passes repeat with each octave. */
    static double[] warmUpSigmas() {
        DoubleStream.Builder sigmas = DoubleStream.builder().add(0);
        for (double sigma = 1; sigma < 200; sigma *= sigma < 2 || sigma > 16 ? 1.9 : 1.12) {
            sigmas.add(sigma);
        }
        return sigmas.build().toArray();
    }

    private static FocusPlan of(BlurSpec spec, LevelSpacing spacing) {
        List<Double> sigmas = sigmas(spec.sigma(), spacing);
        List<BlurPlan> plans = new ArrayList<>();
        for (double sigma : sigmas) {
            plans.add(BlurPlanner.plan(new LevelStrategy(spec.withSigma(sigma), plans.size() == sigmas.size() - 1), 0));
        }
        // Margins make two grids of half the size a little wider than one.
        int width = plans.stream()
                .mapToInt(plan -> plan.result().width() + 4 * plan.result().margin())
                .max()
                .orElse(1);
        FocusPlan narrow = pack(spacing, sigmas, plans, Math.min(width, spec.sizeLimit()));
        return narrow.atlasHeight <= spec.sizeLimit() ? narrow : pack(spacing, sigmas, plans, spec.sizeLimit());
    }

    private static FocusPlan pack(LevelSpacing spacing, List<Double> sigmas, List<BlurPlan> plans, int width) {
        Level[] levels = new Level[plans.size()];
        // The tallest first, so that each row is filled.
        List<Integer> order = IntStream.range(0, levels.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> -plans.get(i).result().height()))
                .collect(Collectors.toList());
        int left = 0;
        int bottom = 0;
        int top = 1;
        for (int i : order) {
            Grid grid = plans.get(i).result();
            if (left + grid.width() > width) {
                left = 0;
                bottom = top;
            }
            levels[i] = new Level(
                    sigmas.get(i), plans.get(i), i == 0 ? 0 : shared(plans.get(i - 1), plans.get(i)), left, bottom);
            left += grid.width();
            top = Math.max(top, bottom + grid.height());
        }
        return new FocusPlan(List.of(levels), spacing, width, top);
    }

    /** The sigma of the strongest level. */
    public double topSigma() {
        return levels.isEmpty()
                ? spacing.firstSigma()
                : levels.get(levels.size() - 1).sigma();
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
