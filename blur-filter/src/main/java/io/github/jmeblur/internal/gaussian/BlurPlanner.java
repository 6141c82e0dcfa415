package io.github.jmeblur.internal.gaussian;

import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.gaussian.BlurStep.Axes;
import java.util.ArrayList;
import java.util.List;

/**
 * Lists the passes of a blur. A wide blur keeps no fine detail, so it is done on a smaller picture: reduce, blur what
 * variance is left after the reductions and the later enlargement have added theirs, and enlarge. What differs between
 * kernels and qualities is in the {@link BlurStrategy}.
 */
public final class BlurPlanner {
    /** A blur this weak, in texels squared, moves less than a hundredth of an 8-bit step between neighbours. */
    static final double INVISIBLE_VARIANCE = 1e-5;

    private static final int LARGEST_MARGIN = 128;

    private final BlurSpec spec;
    private final BlurStrategy recipe;
    private final int lastFactor;
    private final Margins margins;
    private final List<BlurStep> passes = new ArrayList<>();
    private Grid grid;

    private BlurPlanner(BlurStrategy recipe) {
        this.recipe = recipe;
        spec = recipe.spec;
        lastFactor = spec.method() == BlurMethod.AUTO ? recipe.lastFactor() : 1;
        int widest = Kernels.radius(spec.kernel(), 2 * recipe.leastTexelSigma(), recipe.tail());
        margins = new Margins(recipe, lastFactor, widest, recipe.isSmall() ? 4 * LARGEST_MARGIN : LARGEST_MARGIN);
        grid = Grid.full(spec.width(), spec.height());
    }

    public static BlurPlan plan(BlurSpec spec) {
        return plan(BlurStrategy.of(spec));
    }

    /** The same grids, with less variance by so many pixels squared, as far as there is any to spare. */
    static BlurPlan plan(BlurSpec spec, double spared) {
        return plan(BlurStrategy.of(spec), spared);
    }

    public static BlurPlan plan(BlurStrategy recipe) {
        return plan(recipe, 0);
    }

    private static BlurPlan plan(BlurStrategy recipe, double spared) {
        BlurPlanner planner = new BlurPlanner(recipe);
        planner.addPasses(spared);
        return new BlurPlan(recipe.spec, List.copyOf(planner.passes));
    }

    private void addPasses(double spared) {
        double variance = Kernels.variance(spec.kernel(), recipe.sigma());
        if (variance < INVISIBLE_VARIANCE) {
            passes.add(BlurStep.presenting(grid));
            return;
        }
        List<Taps> doublings = lastFactor == 1 ? List.of() : recipe.doublings(lastFactor);
        double left = variance - addReductions() - enlargementVariance(doublings);
        addBlur(Math.max(left - spared, Math.min(left, INVISIBLE_VARIANCE)) / lastFactor / lastFactor);
        doublings.forEach(this::addDoubling);
    }

    /** Shrinks to the last factor, and returns the variance that this adds, in pixels squared. */
    private double addReductions() {
        double variance = 0;
        while (grid.factor() < lastFactor) {
            Grid source = grid;
            boolean folds = source.isReduced() && margins.mustFoldAfter(source.factor());
            DownsampleKernel step =
                    folds ? DownsampleKernel.DENSE_TENT_2 : recipe.reduction(source.factor(), lastFactor, margins);
            int factor = source.factor() * step.factor;
            grid = new Grid(spec.width(), spec.height(), factor, margins.at(factor));
            passes.add(new BlurStep(
                    source, grid, Axes.BOTH, step.taps, folds || !source.isReduced() ? spec.edge() : EdgeMode.CLAMP));
            variance += step.variance * source.factor() * source.factor();
        }
        return variance;
    }

    private void addBlur(double variance) {
        boolean auto = spec.method() == BlurMethod.AUTO;
        boolean single = spec.method() == BlurMethod.SINGLE_PASS;
        int radius = recipe.radius(variance, lastFactor);
        int count = Math.min(radius + 1, single ? (int) Math.sqrt(spec.maxSamples()) : spec.maxSamples());
        // A reduced grid already holds what lies beyond the border, in its margin.
        EdgeMode edge = grid.isReduced() ? EdgeMode.CLAMP : spec.edge();

        Grid source = grid;
        if (margins.keepsSpread()) {
            grid = new Grid(
                    spec.width(),
                    spec.height(),
                    lastFactor,
                    margins.fitted(Math.max(source.margin(), margins.spread()), lastFactor));
        }
        if (auto && recipe.needsHalves(radius)) {
            Kernels.SplitBox box = Kernels.splitBox(variance, count);
            passes.add(new BlurStep(source, grid, Axes.BOTH, box.pair(), edge));
            addBothAxes(grid, box.half(), edge);
            return;
        }
        Taps taps = auto || radius < count
                ? Kernels.covering(spec.kernel(), variance, count)
                : Kernels.spread(spec.kernel(), variance, count, recipe.tail());
        if (single || (auto && count <= recipe.singlePassTaps(lastFactor))) {
            passes.add(new BlurStep(source, grid, Axes.BOTH, taps, edge));
        } else {
            addBothAxes(source, taps, edge);
        }
    }

    private void addBothAxes(Grid source, Taps taps, EdgeMode edge) {
        passes.add(new BlurStep(source, grid, Axes.HORIZONTAL, taps, edge));
        passes.add(new BlurStep(grid, grid, Axes.VERTICAL, taps, edge));
    }

    /**
     * Bilinear enlargement leaves creases, because it blurs most half-way between texels. Doubling the grid first, with
     * a filter that blurs every new texel alike, removes most of them, and so allows a grid twice as coarse.
     */
    private void addDoubling(Taps taps) {
        Grid source = grid;
        int factor = source.factor() / 2;
        grid = new Grid(spec.width(), spec.height(), factor, margins.fitted(2 * source.margin(), factor));
        grid = margins.keepsSpread() ? grid : grid.forResult();
        passes.add(new BlurStep(source, grid, Axes.BOTH, taps, EdgeMode.CLAMP));
    }

    /** What the way back to full size adds, in pixels squared. */
    private double enlargementVariance(List<Taps> doublings) {
        double factor = lastFactor;
        double variance = 0;
        for (Taps taps : doublings) {
            // The new texels lie a quarter of an old one to either side of its centre.
            variance += taps.variance(0.25) * factor * factor;
            factor /= 2;
        }
        // The mean of t(1 - t) over the positions between two texels.
        return variance + (factor == 1 ? 0 : factor * factor / 6 + 1.0 / 12);
    }
}
