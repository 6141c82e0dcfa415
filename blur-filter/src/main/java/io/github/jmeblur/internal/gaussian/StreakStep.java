package io.github.jmeblur.internal.gaussian;

import io.github.jmeblur.EdgeMode;

/**
 * One draw of a streak. Each target texel follows the streak's line, and takes a sample where that crosses the middle
 * of each of the nearest source columns. Streak.frag does as {@link #weight} and {@link #rowVariance} do.
 *
 * @param gaussian whether the weights are a Gaussian, or else a quadratic B-spline
 * @param width in source columns: the Gaussian's sigma, or a third of the spline's whole width
 * @param edge what lies beyond the source
 */
public record StreakStep(
        StreakGrid source,
        StreakGrid target,
        StreakDirection direction,
        boolean gaussian,
        double width,
        int samples,
        EdgeMode edge)
        implements Step {
    /** A spline's variance, in its own widths squared. It is the same wherever between columns its centre falls. */
    static final double SPLINE_VARIANCE = 0.25;

    private static final int PROBES = 16;

    /** Changes the pitch of the columns, with a spline as wide as the coarser ones. */
    static StreakStep resampling(StreakGrid source, StreakGrid target, StreakDirection direction, EdgeMode edge) {
        double width = Math.max(
                1, direction.columns(target).pitch() / direction.columns(source).pitch());
        return new StreakStep(source, target, direction, false, width, (int) Math.ceil(3 * width - 1e-6), edge);
    }

    @Override
    public int sourceWidth() {
        return source.x().count();
    }

    @Override
    public int sourceHeight() {
        return source.y().count();
    }

    @Override
    public int targetWidth() {
        return target.x().count();
    }

    @Override
    public int targetHeight() {
        return target.y().count();
    }

    /** Whether the source's margins hold all that it reads, as they do on the way back from a clamped streak. */
    boolean staysInside() {
        StreakGrid.Axis columns = direction.columns(source);
        StreakGrid.Axis rows = direction.rows(source);
        double reach = (samples + 1) / 2.0 * columns.pitch();
        double rowReach = direction.isOblique() ? reach * Math.abs(direction.slope()) + rows.pitch() : 0;
        return columns.start() + reach <= direction.columns(target).start()
                && rows.start() + rowReach <= direction.rows(target).start();
    }

    /** Not yet divided by the sum of all. */
    double weight(double columns) {
        double x = Math.abs(columns) / width;
        return gaussian
                ? Math.exp(-x * x / 2)
                : Math.pow(Math.max(1.5 - x, 0), 2) - 3 * Math.pow(Math.max(0.5 - x, 0), 2);
    }

    /** What samples that fall between rows blur across them, in pixels squared. It is a mean over some texels. */
    double rowVariance() {
        StreakGrid.Axis columns = direction.columns(source);
        StreakGrid.Axis rows = direction.rows(source);
        double sum = 0;
        double total = 0;
        for (int probe = 0; probe < PROBES; probe++) {
            // Odd strides meet every phase between two grids.
            double column = columns.locate(direction.columns(target), 37 * probe);
            double row = rows.locate(direction.rows(target), 41 * probe);
            for (int i = 1; i <= samples; i++) {
                double offset = Math.floor(column - samples / 2.0) + i - column;
                double at = row + offset * direction.slope() * columns.pitch() / rows.pitch();
                sum += weight(offset) * (at - Math.floor(at)) * (Math.ceil(at) - at);
                total += weight(offset);
            }
        }
        return sum / total * rows.pitch() * rows.pitch();
    }
}
