package io.github.jmeblur.internal.plan;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.plan.BlurPass.Axes;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the passes for a blur. A wide blur keeps no fine detail, so it is done on a smaller picture: reduce, blur
 * what variance is left after the reductions and the later enlargement have added theirs, and enlarge.
 */
public final class Planner {
    /** A blur this weak moves less than a hundredth of an 8-bit step between neighbours. */
    private static final double INVISIBLE_VARIANCE = 1e-5;
    /** Up to 3 x 3 samples, one pass is cheaper than writing and reading a full-size buffer between two. */
    private static final int SINGLE_PASS_TAPS = 3;
    /** With bilinear filtering, this pair is close to a cubic B-spline. */
    private static final Taps SMOOTH_DOUBLING = new Taps(new double[] {-0.4, 0.4}, new double[] {0.5, 0.5});

    /** From this reduction on, doubling once more costs at most a sixteenth of a sample per pixel. */
    private static final int SECOND_DOUBLING_FACTOR = 16;
    /**
     * Up to here three texels have tails as heavy as a true Gaussian's, which is what counts once they are enlarged.
     */
    private static final double THREE_TEXEL_VARIANCE = 1.0 / 3;

    /** Up to this size the border is much of a picture, so shortcuts err most, and they save least. */
    private static final int SMALL_PICTURE = 256;

    private static final int LARGEST_MARGIN = 128;

    /** Keeps sizes within an int. Any picture has become a flat colour long before. */
    private static final double LARGEST_SIGMA = 1 << 20;

    private final BlurSpec spec;
    private final Budget budget;
    private final double sigma;
    private final int lastFactor;
    private final Margins margins;
    private final List<BlurPass> passes = new ArrayList<>();
    private Grid grid;

    private Planner(BlurSpec spec, Budget budget) {
        this.spec = spec;
        this.budget = budget;
        this.sigma = Math.min(spec.sigma(), largestSigma(spec));
        this.lastFactor = spec.method() == BlurMethod.AUTO ? Math.max(1, coarsestFactor()) : 1;
        int widest = Kernels.radius(spec.kernel(), 2 * leastTexelSigma(), budget.tail());
        this.margins = new Margins(spec, budget, lastFactor, widest, isSmall() ? 4 * LARGEST_MARGIN : LARGEST_MARGIN);
        this.grid = Grid.full(spec.width(), spec.height());
    }

    public static BlurPlan plan(BlurSpec spec) {
        return plan(spec, Budget.of(spec.kernel(), spec.quality()));
    }

    static BlurPlan plan(BlurSpec spec, Budget budget) {
        Planner planner = new Planner(spec, budget);
        planner.addPasses();
        return new BlurPlan(List.copyOf(planner.passes));
    }

    private static double largestSigma(BlurSpec spec) {
        // AUTO has nothing to gain once a Gaussian has wrapped round the picture so far that the result is flat.
        boolean flattens = spec.method() == BlurMethod.AUTO
                && spec.kernel() == BlurKernel.GAUSSIAN
                && spec.edge() != EdgeMode.CLAMP;
        return flattens ? 1.3 * Math.max(spec.width(), spec.height()) + 1 : LARGEST_SIGMA;
    }

    private boolean isSmall() {
        return Math.max(spec.width(), spec.height()) <= SMALL_PICTURE;
    }

    private int coarsestFactor() {
        return Integer.highestOneBit((int) (sigma / leastTexelSigma()));
    }

    /** A wide box gets a finer grid. Sooner if it wraps round the picture, and so meets the same edges many times. */
    private double leastTexelSigma() {
        boolean clamps = spec.edge() == EdgeMode.CLAMP;
        // A box must not split in halves before it has a grid with a margin to clamp to.
        boolean fine = spec.kernel() == BlurKernel.BOX
                ? sigma >= budget.leastTexelSigma() * (clamps ? 8 : 4) || (isSmall() && !clamps)
                : isSmall();
        return fine ? budget.fineTexelSigma() : budget.leastTexelSigma();
    }

    private void addPasses() {
        double variance = Kernels.variance(spec.kernel(), sigma);
        if (variance < INVISIBLE_VARIANCE) {
            passes.add(BlurPass.presenting(grid));
        } else if (lastFactor == 1) {
            addBlur(variance);
        } else {
            addReducedBlur(variance);
        }
    }

    /**
     * Bilinear enlargement leaves creases, because it blurs most half-way between texels. Doubling the grid first,
     * with a filter that blurs every new texel alike, removes most of them, and so allows a grid twice as coarse.
     */
    private void addReducedBlur(double variance) {
        List<Taps> doublings = new ArrayList<>();
        if (lastFactor >= budget.doublingFactor()) {
            doublings.add(SMOOTH_DOUBLING);
            if (lastFactor >= SECOND_DOUBLING_FACTOR) {
                doublings.add(Taps.CENTRE);
            }
        }
        double enlargement = enlargementVariance(lastFactor >> doublings.size());
        for (int i = 0; i < doublings.size(); i++) {
            // The new texels lie a quarter of an old one to either side of its centre.
            enlargement += doublings.get(i).variance(0.25) * Math.pow(lastFactor >> i, 2);
        }
        addBlur((variance - addReductions() - enlargement) / lastFactor / lastFactor);
        for (Taps taps : doublings) {
            Grid source = grid;
            grid = new Grid(spec.width(), spec.height(), source.factor() / 2, source.factor() == 2 ? 0 : Margins.CLAMP);
            passes.add(new BlurPass(source, grid, Axes.BOTH, taps, EdgeMode.CLAMP));
        }
    }

    /** The mean of t(1 - t) over the positions between two texels, in the enlarged texels squared. */
    private static double enlargementVariance(double factor) {
        return factor == 1 ? 0 : factor * factor / 6 + 1.0 / 12;
    }

    /** Shrinks to the last factor, and returns the variance that this adds, in pixels squared. */
    private double addReductions() {
        double variance = 0;
        while (grid.factor() < lastFactor) {
            variance += addReduction(nextReduction(lastFactor / grid.factor()));
        }
        return variance;
    }

    /** A Gaussian's reductions end in a bell. */
    private Reduction nextReduction(int remaining) {
        boolean gaussian = spec.kernel() == BlurKernel.GAUSSIAN;
        if (grid.isReduced() && margins.mustFoldAfter(grid.factor())) {
            return Reduction.DENSE_TENT_2;
        }
        if (budget.pyramid() || remaining == 2) {
            return gaussian ? Reduction.BELL_2 : Reduction.TENT_2;
        }
        return gaussian && remaining == 4 ? Reduction.TENT_2 : quartering();
    }

    private Reduction quartering() {
        // Detail that a reduction moves across the border would be lost in a later fold.
        if (grid.isReduced() || margins.mustFoldAfter(4)) {
            return budget.maxSamples() >= 16 ? Reduction.TENT_4 : Reduction.SLOPED_4;
        }
        // The first reduction reads every pixel, so it is the one worth making cheap.
        return sigma >= budget.plainBoxSigma() ? Reduction.BOX_4 : Reduction.SLOPED_4;
    }

    private double addReduction(Reduction step) {
        Grid source = grid;
        EdgeMode edge = !source.isReduced() || margins.mustFoldAfter(source.factor()) ? spec.edge() : EdgeMode.CLAMP;
        int factor = source.factor() * step.factor;
        grid = new Grid(spec.width(), spec.height(), factor, margins.at(factor));
        passes.add(new BlurPass(source, grid, Axes.BOTH, step.taps, edge));
        return step.variance * source.factor() * source.factor();
    }

    private void addBlur(double variance) {
        boolean auto = spec.method() == BlurMethod.AUTO;
        boolean single = spec.method() == BlurMethod.SINGLE_PASS;
        int radius = grid.isReduced() && variance <= THREE_TEXEL_VARIANCE
                ? 1
                : Kernels.radius(spec.kernel(), Kernels.sigmaFor(spec.kernel(), variance), budget.tail());
        int count = Budget.bucket(radius + 1L, single ? (int) Math.sqrt(budget.maxSamples()) : budget.maxSamples());
        // A reduced grid already holds what lies beyond the border, in its margin.
        EdgeMode edge = grid.isReduced() ? EdgeMode.CLAMP : spec.edge();
        if (auto && budget.needsHalves(spec.kernel(), radius)) {
            Kernels.SplitBox box = Kernels.splitBox(variance, count);
            passes.add(new BlurPass(grid, grid, Axes.BOTH, box.pair(), edge));
            addBothAxes(box.half(), edge);
            return;
        }
        Taps taps = auto || radius < count
                ? Kernels.covering(spec.kernel(), variance, count)
                : Kernels.spread(spec.kernel(), variance, count, budget.tail());
        if (single || (auto && count <= SINGLE_PASS_TAPS)) {
            passes.add(new BlurPass(grid, grid, Axes.BOTH, taps, edge));
        } else {
            addBothAxes(taps, edge);
        }
    }

    private void addBothAxes(Taps taps, EdgeMode edge) {
        passes.add(new BlurPass(grid, grid, Axes.HORIZONTAL, taps, edge));
        passes.add(new BlurPass(grid, grid, Axes.VERTICAL, taps, edge));
    }
}
