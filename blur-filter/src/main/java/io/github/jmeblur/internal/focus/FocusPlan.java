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
import java.util.stream.IntStream;

/**
 * The blurs that a varying blur mixes between: from the first up to the strongest, laid out in rows in one atlas so
 * that a shader can pick any two. Blurs weaker than the first are gathered pixel by pixel.
 */
public record FocusPlan(List<Level> levels, Ladder ladder, int atlasWidth, int atlasHeight) {
    /**
     * The sigmas at which one way of blurring hands over to the next.
     *
     * @param gatherTaps the samples an axis with which weak blurs are gathered
     * @param gathered the most that those cover
     * @param first the first level's
     */
    public record Ladder(int gatherTaps, double gathered, double first, int levelsPerOctave) {
        static final Ladder COARSE = new Ladder(3, 1.1, 2, 1);
        static final Ladder FINE = new Ladder(5, 1.8, 2 * Math.sqrt(2), 2);

        /** From the strongest gathered blur to the first level counts as one level. */
        public double levelsPerOctaveUnderFirst() {
            return 1 / octaves(first / gathered);
        }

        /** How many levels a sigma lies above the first. */
        public double levelsAboveFirst(double sigma) {
            return octaves(sigma / first) * levelsPerOctave;
        }

        private Ladder withoutFirst() {
            return new Ladder(gatherTaps, gathered, first * Math.pow(2, 1.0 / levelsPerOctave), levelsPerOctave);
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
        FocusPlan plan = of(spec, spec.quality() == BlurQuality.LOW ? Ladder.COARSE : Ladder.FINE);
        // The finest levels of a view that is itself near the driver's limit may fit no atlas, and are then left out.
        while (plan.atlasHeight > spec.sizeLimit() && plan.levels.size() > 1) {
            plan = of(spec, plan.ladder.withoutFirst());
        }
        return plan;
    }

    private static FocusPlan of(BlurSpec spec, Ladder ladder) {
        List<Double> sigmas = sigmas(spec.sigma(), ladder);
        List<BlurPlan> plans = new ArrayList<>();
        for (double sigma : sigmas) {
            plans.add(BlurPlanner.plan(new LevelStrategy(spec.withSigma(sigma), plans.size() == sigmas.size() - 1)));
        }
        // Margins make two grids of half the size a little wider than one.
        int width = plans.stream()
                .mapToInt(plan -> plan.result().width() + 4 * plan.result().margin())
                .max()
                .orElse(1);
        FocusPlan narrow = pack(spec, ladder, sigmas, plans, Math.min(width, spec.sizeLimit()));
        return narrow.atlasHeight <= spec.sizeLimit() ? narrow : pack(spec, ladder, sigmas, plans, spec.sizeLimit());
    }

    private static FocusPlan pack(BlurSpec spec, Ladder ladder, List<Double> sigmas, List<BlurPlan> plans, int width) {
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
        // Coarse steps, so that a fade needs few different atlases.
        int step = spec.height() / 16 + 8;
        int height = Math.max(top, Math.min(spec.sizeLimit(), (top + step - 1) / step * step));
        return new FocusPlan(List.of(levels), ladder, width, height);
    }

    /** The sigma of the strongest level. */
    public double topSigma() {
        return levels.isEmpty() ? ladder.first() : levels.get(levels.size() - 1).sigma();
    }

    private static int shared(BlurPlan before, BlurPlan plan) {
        int count = before.reductions();
        return count <= plan.reductions()
                        && before.passes()
                                .subList(0, count)
                                .equals(plan.passes().subList(0, count))
                ? count
                : 0;
    }

    private static List<Double> sigmas(double strongest, Ladder ladder) {
        List<Double> sigmas = new ArrayList<>();
        double top = Math.max(ladder.first(), Math.min(strongest, LARGEST_SIGMA));
        double sigma = 0;
        while (strongest > ladder.gathered() && sigma < top) {
            double step = ladder.first() * Math.pow(2, (double) sigmas.size() / ladder.levelsPerOctave());
            // Rounding must not add a level a hair below the top.
            sigma = step * (1 + 1e-9) >= top ? top : step;
            sigmas.add(sigma);
        }
        return sigmas;
    }
}
