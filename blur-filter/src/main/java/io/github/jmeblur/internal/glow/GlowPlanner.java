package io.github.jmeblur.internal.glow;

import static io.github.jmeblur.internal.glow.GlowSpec.GAUSSIANS;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.gaussian.BlurStep;
import io.github.jmeblur.internal.gaussian.BlurStep.Axes;
import io.github.jmeblur.internal.gaussian.DownsampleKernel;
import io.github.jmeblur.internal.gaussian.Grid;
import io.github.jmeblur.internal.gaussian.Kernels;
import io.github.jmeblur.internal.gaussian.Taps;
import io.github.jmeblur.internal.glow.GlowPlan.Gaussian;
import java.util.ArrayList;
import java.util.List;

/** Lists the passes of a halo. What differs between qualities is in the {@link GlowStrategy}. */
final class GlowPlanner {
    /** The length of the shader's array. */
    static final int MOST_TAPS = 100;

    /** What Enlarge.glsllib's B-spline adds, in texels squared, wherever between them it samples. */
    private static final double SPLINE_VARIANCE = 0.25;

    /** How many texels beyond the border the enlargements read, one after the other. */
    private static final int SPLINE_REACH = 3;

    /** A phone takes about as long for so many samples as for one more pass. */
    private static final long SAMPLES_OF_A_PASS = 1_000_000;

    private final GlowSpec spec;
    private final GlowStrategy strategy;
    private final Taps[] kernels = new Taps[GAUSSIANS];

    private GlowPlanner(GlowSpec spec) {
        this.spec = spec;
        strategy = new GlowStrategy(spec);
        for (int i = 0; i < GAUSSIANS; i++) {
            int factor = strategy.factorOf(i);
            double left = Kernels.variance(BlurKernel.GAUSSIAN, spec.sigmaOf(i)) - wayDown(factor) - wayUp(i);
            kernels[i] = Kernels.cutOff(left / factor / factor, strategy.tailOf(i));
        }
    }

    static GlowPlan plan(GlowSpec spec) {
        return new GlowPlanner(spec).plan();
    }

    private GlowPlan plan() {
        DownsampleKernel kernel = strategy.extraction();
        Grid picture = gridOf(1);
        Grid first = gridOf(kernel == null ? 1 : kernel.factor);
        GlowStep objects = GlowStep.of(mirrored(picture, first, Axes.BOTH, kernel == null ? Taps.CENTRE : kernel.taps));

        List<BlurStep> downsamples = new ArrayList<>();
        List<Gaussian> gaussians = new ArrayList<>();
        Grid grid = first;
        for (int i = 0; i < GAUSSIANS; i++) {
            while (grid.factor() < strategy.factorOf(i)) {
                // Both have the same weights. The dense one also serves where the border cuts through a texel.
                DownsampleKernel halving = grid.margin() == 0 ? DownsampleKernel.TENT_2 : DownsampleKernel.DENSE_TENT_2;
                Grid half = gridOf(2 * grid.factor());
                downsamples.add(mirrored(grid, half, Axes.BOTH, halving.taps));
                grid = half;
            }
            gaussians.add(0, gaussian(i, downsamples.size(), grid));
        }
        return new GlowPlan(
                spec,
                kernel == null ? objects : GlowStep.pixelByPixel(picture, first, kernel),
                objects,
                List.copyOf(downsamples),
                List.copyOf(gaussians));
    }

    private Gaussian gaussian(int index, int level, Grid grid) {
        Taps taps = kernels[index];
        int square = taps.count() * taps.count();
        long saved = (long) grid.width() * grid.height() * (square - 2 * taps.count());
        boolean apart = square > MOST_TAPS || saved > SAMPLES_OF_A_PASS;
        Grid result = new Grid(spec.width(), spec.height(), grid.factor(), Math.min(grid.margin(), SPLINE_REACH));
        return new Gaussian(
                level,
                spec.weightOf(index),
                apart ? GlowStep.of(mirrored(grid, grid, Axes.HORIZONTAL, taps)) : null,
                GlowStep.of(mirrored(grid, result, apart ? Axes.VERTICAL : Axes.BOTH, taps)));
    }

    /** The sampler mirrors a grid that ends where the picture does. Any other keeps the reflection in a margin. */
    private Grid gridOf(int factor) {
        if (spec.width() % factor == 0 && spec.height() % factor == 0) {
            return new Grid(spec.width(), spec.height(), factor, 0);
        }
        // Doubling leaves few sizes for a fade to meet.
        int reach = 4;
        for (int i = 0; i < GAUSSIANS; i++) {
            while (strategy.factorOf(i) == factor && reach < kernels[i].count() - 1) {
                reach *= 2;
            }
        }
        int room = spec.asBlur().marginRoom(Math.max(spec.width(), spec.height()), factor);
        return new Grid(spec.width(), spec.height(), factor, Math.min(reach + SPLINE_REACH, room));
    }

    /** What the downsamples to a grid add, in pixels squared. */
    private double wayDown(int lastFactor) {
        DownsampleKernel first = strategy.extraction();
        double variance = first == null ? 0 : first.variance;
        for (int factor = first == null ? 1 : first.factor; factor < lastFactor; factor *= 2) {
            variance += DownsampleKernel.TENT_2.variance * factor * factor;
        }
        return variance;
    }

    /** What the enlargements from a Gaussian's grid add, in pixels squared. */
    private double wayUp(int gaussian) {
        double variance = 0;
        for (int i = gaussian; i >= 0; i--) {
            double factor = strategy.factorOf(i);
            variance += factor > (i == 0 ? 1 : strategy.factorOf(i - 1)) ? SPLINE_VARIANCE * factor * factor : 0;
        }
        return variance;
    }

    private static BlurStep mirrored(Grid source, Grid target, Axes axes, Taps taps) {
        return new BlurStep(source, target, axes, taps, EdgeMode.MIRROR);
    }
}
