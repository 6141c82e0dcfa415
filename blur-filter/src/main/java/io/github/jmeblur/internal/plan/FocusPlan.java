package io.github.jmeblur.internal.plan;

import io.github.jmeblur.BlurQuality;
import java.util.ArrayList;
import java.util.List;

/**
 * The blurs that a varying blur mixes between: from sigma 2 up to the strongest, laid out in rows in one atlas so that
 * a shader can pick any two. Blurs weaker than the first are gathered pixel by pixel.
 */
public record FocusPlan(List<Level> levels, int levelsPerOctave, int atlasWidth, int atlasHeight) {
    public static final double FIRST_SIGMA = 2;

    /** The most that the shader's 3 x 3 samples cover. */
    public static final double GATHERED_SIGMA = 1.1;

    /** The length of the shader's array. */
    public static final int MOST_LEVELS = 24;

    /** Takes 23 levels at two to an octave. */
    private static final double LARGEST_SIGMA = 4096;

    /**
     * One blur, and the atlas texel at which its result starts.
     *
     * @param shared how many of its first passes the level before has already run
     */
    public record Level(double sigma, BlurPlan plan, int shared, int left, int bottom) {}

    public static FocusPlan of(BlurSpec spec) {
        int levelsPerOctave = spec.quality() == BlurQuality.LOW ? 1 : 2;
        List<Double> sigmas = sigmas(spec.sigma(), levelsPerOctave);
        List<BlurPlan> plans =
                sigmas.stream().map(sigma -> planLevel(spec, sigma)).toList();
        int width = plans.stream().mapToInt(plan -> plan.result().width()).max().orElse(1);
        List<Level> levels = new ArrayList<>();
        int left = 0;
        int bottom = 0;
        int top = 1;
        for (int i = 0; i < plans.size(); i++) {
            Grid grid = plans.get(i).result();
            if (left + grid.width() > width) {
                left = 0;
                bottom = top;
            }
            levels.add(new Level(
                    sigmas.get(i), plans.get(i), i == 0 ? 0 : shared(plans.get(i - 1), plans.get(i)), left, bottom));
            left += grid.width();
            top = Math.max(top, bottom + grid.height());
        }
        // Coarse steps, so that a fade needs few different atlases.
        int step = spec.height() / 8 + 8;
        return new FocusPlan(List.copyOf(levels), levelsPerOctave, width, (top + step - 1) / step * step);
    }

    /** The passes of the level that has this sigma. */
    public static BlurPlan planLevel(BlurSpec spec, double sigma) {
        return Planner.plan(spec.withSigma(sigma), Budget.ofLevel(spec.quality()));
    }

    /** The sigma of the strongest level. */
    public double topSigma() {
        return levels.isEmpty() ? FIRST_SIGMA : levels.get(levels.size() - 1).sigma();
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

    private static List<Double> sigmas(double strongest, int levelsPerOctave) {
        List<Double> sigmas = new ArrayList<>();
        double top = Math.max(FIRST_SIGMA, Math.min(strongest, LARGEST_SIGMA));
        double sigma = 0;
        while (strongest > GATHERED_SIGMA && sigma < top) {
            sigma = Math.min(top, FIRST_SIGMA * Math.pow(2, (double) sigmas.size() / levelsPerOctave));
            sigmas.add(sigma);
        }
        return sigmas;
    }
}
