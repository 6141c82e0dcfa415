package io.github.jmeblur.internal.gaussian;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.EdgeMode;
import java.util.ArrayList;
import java.util.List;

/**
 * Lists the passes of a streak, from the grid on which sigma's blur ends back to that grid. Along its line a streak
 * keeps no fine detail, so it does in one direction what {@link BlurPlanner} does in two: it thins out the columns,
 * blurs what variance is left, and fills them in again. The rows stay as they are, so length hardly adds to the cost.
 */
final class StreakPlanner {
    private static final double TAIL = 3.3;

    /** The splines spread the picture less than this many columns past its border. */
    private static final int CLAMP_COLUMNS = 3;

    /** All the passes together reach about this many of the coarsest columns. */
    private static final int REACH_COLUMNS = 10;

    /** In texels. Only a streak much longer than the picture is cut short by it. */
    private static final int LARGEST_MARGIN = 1024;

    private final BlurSpec spec;
    private final StreakDirection direction;
    private final Grid grid;
    private final StreakGrid start;
    private final StreakGrid end;

    /** The columns are thinned out while the streak's sigma stays this many of them or more. */
    private final double leastColumnSigma;

    StreakPlanner(BlurSpec spec, StreakDirection direction, Grid grid) {
        this.spec = spec;
        this.grid = grid;
        this.direction = direction;
        start = StreakGrid.of(grid);
        end = StreakGrid.of(grid.forResult());
        leastColumnSigma = switch (spec.quality()) {
            case LOW -> 0.9;
            case MEDIUM -> 1.2;
            case HIGH -> 2;
        };
    }

    /** The variance is along the streak's axis, in pixels squared. */
    List<StreakStep> plan(double variance) {
        if (variance < BlurPlanner.INVISIBLE_VARIANCE * grid.factor() * grid.factor()) {
            return List.of();
        }
        // Once it has wrapped round this far, a line is flat.
        double sigma = Math.min(
                Math.sqrt(variance), (spec.edge() == EdgeMode.CLAMP ? 64 : 2) * Math.max(along(), grid.factor()));
        int thinning = Math.max(1, Integer.highestOneBit((int) (sigma / grid.factor() / leastColumnSigma)));
        double coarsest = (double) thinning * grid.factor();
        if (spec.edge() != EdgeMode.CLAMP) {
            coarsest = Math.min(coarsest, along());
        }
        if (coarsest < 2 * grid.factor()) {
            return List.of(blur(start, end, sigma * sigma, spec.edge()));
        }

        List<StreakStep> passes = new ArrayList<>();
        // A spline takes three samples for each column that it drops.
        double mostPerPass = Math.min(8, (spec.maxSamples() - 1) / 3.0);
        int steps = (int) Math.ceil(Math.log(coarsest / grid.factor()) / Math.log(mostPerPass) - 1e-9);
        StreakGrid streakGrid = start;
        double left = sigma * sigma;
        for (int step = 1; step <= steps; step++) {
            StreakGrid coarser =
                    streakGrid(grid.factor() * Math.pow(coarsest / grid.factor(), (double) step / steps), coarsest);
            passes.add(StreakStep.resampling(streakGrid, coarser, direction, step == 1 ? spec.edge() : innerEdge()));
            streakGrid = coarser;
            left -= splineVariance(streakGrid);
        }
        passes.add(blur(streakGrid, streakGrid, left - splineVariance(streakGrid), innerEdge()));
        passes.add(StreakStep.resampling(streakGrid, end, direction, innerEdge()));
        return passes;
    }

    private StreakStep blur(StreakGrid source, StreakGrid target, double variance, EdgeMode edge) {
        double inColumns = Math.max(
                BlurPlanner.INVISIBLE_VARIANCE,
                variance / Math.pow(direction.columns(source).pitch(), 2));
        int radius = Math.min(
                (spec.maxSamples() - 1) / 2, Kernels.radius(BlurKernel.GAUSSIAN, Math.sqrt(inColumns) + 0.1, TAIL));
        return new StreakStep(
                source, target, direction, true, Kernels.sigmaWithin(radius, inColumns), 2 * radius + 1, edge);
    }

    private double splineVariance(StreakGrid streakGrid) {
        return StreakStep.SPLINE_VARIANCE
                * Math.pow(direction.columns(streakGrid).pitch(), 2);
    }

    private StreakGrid streakGrid(double pitch, double coarsest) {
        return direction.streakGrid(
                axis(along(), pitch, pitch, coarsest),
                direction.isOblique() ? axis(across(), grid.factor(), pitch, coarsest) : direction.rows(start));
    }

    /** An axis that holds enough of what lies beyond the border for {@link #innerEdge} to continue it rightly. */
    private StreakGrid.Axis axis(int size, double pitch, double columnPitch, double coarsest) {
        if (spec.edge() == EdgeMode.CLAMP) {
            double margin = Math.min(-grid.toPixels(0) + CLAMP_COLUMNS * columnPitch, LARGEST_MARGIN * pitch);
            // The outer half holds next to nothing that clamping would not give.
            return around(size, pitch, margin, margin / 2);
        }
        if (innerEdge() == spec.edge()) {
            return StreakGrid.Axis.filling(size, pitch);
        }
        double reach = REACH_COLUMNS * coarsest;
        return 2 * reach < size
                ? around(size, pitch, reach, reach)
                : StreakGrid.Axis.filling(2.0 * size, Math.max(pitch, 2.0 * size / spec.sizeLimit()));
    }

    /** Where the driver has no buffer that large, the margin shrinks to the least, and then the texels grow. */
    private StreakGrid.Axis around(int size, double pitch, double margin, double leastMargin) {
        // Rounding up may add a texel to the picture, and one to each margin.
        double fitting = Math.max(pitch, (size + 2 * leastMargin) / (spec.sizeLimit() - 3));
        return StreakGrid.Axis.around(
                size, fitting, Math.min((int) Math.ceil(margin / fitting), spec.marginRoom(size, fitting)));
    }

    /** A mirror turns an oblique streak the other way, so the mirrored copies must be drawn. Pairs of those repeat. */
    private EdgeMode innerEdge() {
        return spec.edge() == EdgeMode.MIRROR && direction.isOblique() ? EdgeMode.REPEAT : spec.edge();
    }

    private int along() {
        return direction.steep() ? spec.height() : spec.width();
    }

    private int across() {
        return direction.steep() ? spec.width() : spec.height();
    }
}
