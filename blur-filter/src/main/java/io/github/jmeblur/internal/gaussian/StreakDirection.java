package io.github.jmeblur.internal.gaussian;

/**
 * A streak's direction. Its columns follow one another along the axis that is nearer to it, and its rows along the
 * other.
 *
 * @param steep whether that axis is y
 * @param slope pixels across for each pixel along, from -1 to 1
 */
public record StreakDirection(boolean steep, double slope) {
    /** A float's right angle is not quite one. */
    private static final double LEAST_SLOPE = 1e-4;

    static StreakDirection of(double angle) {
        boolean steep = Math.abs(Math.sin(angle)) > Math.abs(Math.cos(angle));
        double slope = steep ? 1 / Math.tan(angle) : Math.tan(angle);
        return new StreakDirection(steep, Math.abs(slope) < LEAST_SLOPE ? 0 : slope);
    }

    public boolean isOblique() {
        return slope != 0;
    }

    public StreakGrid.Axis columns(StreakGrid streakGrid) {
        return steep ? streakGrid.y() : streakGrid.x();
    }

    StreakGrid.Axis rows(StreakGrid streakGrid) {
        return steep ? streakGrid.x() : streakGrid.y();
    }

    StreakGrid streakGrid(StreakGrid.Axis columns, StreakGrid.Axis rows) {
        return steep ? new StreakGrid(rows, columns) : new StreakGrid(columns, rows);
    }

    /** The square of the cosine between the streak and its axis. */
    double alignment() {
        return 1 / (1 + slope * slope);
    }
}
