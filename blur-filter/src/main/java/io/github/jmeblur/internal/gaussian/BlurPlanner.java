package io.github.jmeblur.internal.gaussian;

import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.gaussian.BlurStep.Axes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Lists the passes of a blur. A wide blur keeps no fine detail, so it is done on a smaller picture: downsample, blur by
 * the variance that is left once the ways down and up have added theirs, and upsample. What differs between kernels and
 * qualities is in the {@link BlurStrategy}.
 */
public final class BlurPlanner {
    /** A blur this weak, in texels squared, moves less than a hundredth of an 8-bit step between neighbours. */
    static final double INVISIBLE_VARIANCE = 1e-5;

    private static final int LARGEST_MARGIN = 128;

    private final BlurSpec spec;
    private final BlurStrategy strategy;
    private final int lastFactor;
    private final Margins margins;
    private final List<BlurStep> passes = new ArrayList<>();
    private Grid grid;

    private BlurPlanner(BlurStrategy strategy) {
        this.strategy = strategy;
        spec = strategy.spec;
        lastFactor = spec.method() == BlurMethod.AUTO ? strategy.lastFactor() : 1;
        int widest = Kernels.radius(spec.kernel(), 2 * strategy.leastTexelSigma(), strategy.tail());
        margins = new Margins(strategy, lastFactor, widest, strategy.isSmall() ? 4 * LARGEST_MARGIN : LARGEST_MARGIN);
        grid = Grid.full(spec.width(), spec.height());
    }

    public static BlurPlan plan(BlurSpec spec) {
        return plan(BlurStrategy.of(spec), 0);
    }

    /** Sparing variance, in pixels squared, keeps the same grids and blurs less, as far as there is any to spare. */
    public static BlurPlan plan(BlurStrategy strategy, double spared) {
        BlurPlanner planner = new BlurPlanner(strategy);
        planner.addPasses(spared);
        return new BlurPlan(strategy.spec, List.copyOf(planner.passes));
    }

    /** Sigmas that between them take every kind of pass that a fade can. */
    public static double[] warmUpSigmas() {
        DoubleStream.Builder sigmas = DoubleStream.builder().add(0);
        // Finer than the steps between loop lengths. From sigma 40 up, plans only repeat the passes that they have had.
        for (double sigma = 0.3; sigma < 1000; sigma *= sigma < 40 ? 1.06 : 1.6) {
            sigmas.add(sigma);
        }
        return sigmas.build().toArray();
    }

    private void addPasses(double spared) {
        double variance = Kernels.variance(spec.kernel(), strategy.sigma());
        if (variance < INVISIBLE_VARIANCE) {
            passes.add(BlurStep.presenting(grid));
            return;
        }
        List<Taps> upsamples = lastFactor == 1 ? List.of() : strategy.upsamples(lastFactor);
        double left = variance - addDownsamples() - enlargementVariance(upsamples);
        addBlur(Math.max(left - spared, Math.min(left, INVISIBLE_VARIANCE)) / lastFactor / lastFactor);
        upsamples.forEach(this::addUpsample);
    }

    /** Shrinks to the last factor, and returns the variance that this adds, in pixels squared. */
    private double addDownsamples() {
        double variance = 0;
        while (grid.factor() < lastFactor) {
            Grid source = grid;
            boolean wraps = source.isDownsampled() && margins.mustWrapAfter(source.factor());
            DownsampleKernel step =
                    wraps ? DownsampleKernel.DENSE_TENT_2 : strategy.downsample(source.factor(), lastFactor, margins);
            int factor = source.factor() * step.factor;
            grid = new Grid(spec.width(), spec.height(), factor, margins.at(factor));
            passes.add(new BlurStep(
                    source,
                    grid,
                    Axes.BOTH,
                    step.taps,
                    wraps || !source.isDownsampled() ? spec.edge() : EdgeMode.CLAMP));
            variance += step.variance * source.factor() * source.factor();
        }
        return variance;
    }

    private void addBlur(double variance) {
        boolean auto = spec.method() == BlurMethod.AUTO;
        boolean single = spec.method() == BlurMethod.SINGLE_PASS;
        int radius = strategy.radius(variance, lastFactor);
        int count = Math.min(radius + 1, single ? (int) Math.sqrt(spec.maxSamples()) : spec.maxSamples());
        // A downsampled grid already holds what lies beyond the border, in its margin.
        EdgeMode edge = grid.isDownsampled() ? EdgeMode.CLAMP : spec.edge();

        Grid source = grid;
        if (margins.keepsSpread()) {
            grid = new Grid(
                    spec.width(),
                    spec.height(),
                    lastFactor,
                    margins.fitted(Math.max(source.margin(), margins.spread()), lastFactor));
        }
        if (auto && strategy.needsHalves(radius)) {
            Kernels.SplitBox box = Kernels.splitBox(variance, count);
            passes.add(new BlurStep(source, grid, Axes.BOTH, box.pair(), edge));
            addBothAxes(grid, box.half(), edge);
            return;
        }
        Taps taps = auto || radius < count
                ? strategy.taps(variance, count, lastFactor)
                : Kernels.spread(spec.kernel(), variance, count, strategy.tail());
        if (single || (auto && count <= strategy.singlePassTaps(lastFactor))) {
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
     * Bilinear enlargement leaves creases, because it blurs most half-way between texels. Upsampling by two first, with
     * a filter that blurs every new texel alike, removes most of them, and so allows a grid twice as coarse.
     */
    private void addUpsample(Taps taps) {
        Grid source = grid;
        int factor = source.factor() / 2;
        grid = new Grid(spec.width(), spec.height(), factor, margins.fitted(2 * source.margin(), factor));
        grid = margins.keepsSpread() ? grid : grid.forResult();
        passes.add(new BlurStep(source, grid, Axes.BOTH, taps, EdgeMode.CLAMP));
    }

    /** What the way back to full size adds, in pixels squared. */
    private double enlargementVariance(List<Taps> upsamples) {
        double factor = lastFactor;
        double variance = 0;
        for (Taps taps : upsamples) {
            // The new texels lie a quarter of an old one to either side of its centre.
            variance += taps.variance(0.25) * factor * factor;
            factor /= 2;
        }
        // The mean of t(1 - t) over the positions between two texels.
        return variance + (factor == 1 ? 0 : factor * factor / 6 + 1.0 / 12);
    }
}
