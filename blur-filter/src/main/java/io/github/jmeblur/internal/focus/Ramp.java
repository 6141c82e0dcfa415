package io.github.jmeblur.internal.focus;

import io.github.jmeblur.FocusShape;
import io.github.jmeblur.internal.gaussian.Grid;

/**
 * How the focus filter's strength varies over the view. Positions run from 0 to 1. It is reused from frame to frame.
 */
final class Ramp {
    /** Stands in for the infinite slope of a step. */
    private static final double STEEPEST = 1e9;

    private static final double FARTHEST_CENTRE = 16;

    FocusShape shape = FocusShape.RADIAL;
    double centreX;
    double centreY;
    double normalX;
    double normalY;
    double inner;
    double slope;
    /** What a horizontal distance from the centre counts for, beside a vertical one. Only RADIAL has other than 1. */
    double stretch = 1;

    /**
     * The angle is as seen in a view of this aspect ratio.
     *
     * @param round whether the two ends are in halves of the view's height, whatever their direction
     */
    void set(
            FocusShape newShape,
            double x,
            double y,
            double angle,
            double aspect,
            boolean round,
            double from,
            double to) {
        // Distance from a line is kept in units in which the view is square. One of those is so many half heights.
        double length = Math.hypot(Math.sin(angle) * aspect, Math.cos(angle));
        boolean fromLine = newShape == FocusShape.BAND || newShape == FocusShape.GRADIENT;
        double unit = round && fromLine ? length : 1;
        shape = newShape;
        centreX = x;
        centreY = y;
        normalX = -Math.sin(angle) * aspect / length;
        normalY = Math.cos(angle) / length;
        stretch = round && newShape == FocusShape.RADIAL ? aspect : 1;
        inner = from / unit;
        slope = Math.abs(to - from) < 1 / STEEPEST ? STEEPEST : unit / (to - from);
    }

    /** Whether its strength can be told beforehand, as exactly as a shader will find it. A map may hold anything. */
    boolean isPredictable() {
        return shape != FocusShape.MAP && Math.max(Math.abs(centreX), Math.abs(centreY)) < FARTHEST_CENTRE;
    }

    /** The most that it changes by, were it not clamped, within so many pixels along either axis. */
    double riseWithin(double pixels, Grid grid) {
        double across = stretch / grid.pictureWidth();
        double up = 1.0 / grid.pictureHeight();
        return 2 * pixels * Math.sqrt(across * across + up * up) * Math.abs(slope);
    }

    /** Where it has a strength, were it not clamped. From the middle of the view to its edge counts as 1. */
    double distanceAt(double strength) {
        return inner + strength / slope;
    }
}
