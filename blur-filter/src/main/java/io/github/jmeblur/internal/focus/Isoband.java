package io.github.jmeblur.internal.focus;

import io.github.jmeblur.FocusShape;
import io.github.jmeblur.internal.gaussian.Grid;
import java.util.stream.IntStream;

/**
 * The part of a grid in which a ramp lies between two values: a ring, or one or two stripes. It is made of
 * quadrilaterals that err outward, and is reused from draw to draw.
 */
final class Isoband {
    private static final int SEGMENTS = 48;
    static final int MOST_CORNERS = 4 * SEGMENTS;

    private static final double STEP = 2 * Math.PI / SEGMENTS;
    private static final double[] COSINES =
            IntStream.range(0, SEGMENTS).mapToDouble(i -> Math.cos(i * STEP)).toArray();
    private static final double[] SINES =
            IntStream.range(0, SEGMENTS).mapToDouble(i -> Math.sin(i * STEP)).toArray();

    private final float[] xs = new float[MOST_CORNERS];
    private final float[] ys = new float[MOST_CORNERS];
    private Grid grid = Grid.full(1, 1);
    private int corners;
    private boolean whole = true;

    boolean isWhole() {
        return whole;
    }

    /** Four to a quadrilateral, anticlockwise. A whole band has none. */
    int corners() {
        return corners;
    }

    /** The grid runs from 0 to 1. */
    float x(int corner) {
        return xs[corner];
    }

    float y(int corner) {
        return ys[corner];
    }

    Isoband allOrNothing(boolean all) {
        whole = all;
        corners = 0;
        return this;
    }

    /** Covers every texel that touches where the ramp, before it is clamped, is between two values. */
    Isoband between(Ramp ramp, double least, double most, Grid newGrid) {
        grid = newGrid;
        double slack = ramp.riseWithin(grid.factor(), grid);
        double near = Math.min(ramp.distanceAt(least - slack), ramp.distanceAt(most + slack));
        double far = Math.max(ramp.distanceAt(least - slack), ramp.distanceAt(most + slack));
        // The grid's margin, and the part of a texel by which it overhangs.
        double overhang = (grid.margin() + 1.0) * grid.factor();
        double halfWidth = 0.5 + overhang / grid.pictureWidth();
        double halfHeight = 0.5 + overhang / grid.pictureHeight();
        allOrNothing(false);
        if (ramp.shape == FocusShape.RADIAL) {
            double farthest = 2
                    * length(
                            (Math.abs(ramp.centreX - 0.5) + halfWidth) * ramp.stretch,
                            Math.abs(ramp.centreY - 0.5) + halfHeight);
            whole = near <= 0 && far >= farthest;
            ring(ramp, Math.max(near, 0), Math.min(far, farthest));
        } else if (ramp.shape == FocusShape.GRADIENT || near <= 0) {
            stripe(ramp, ramp.shape == FocusShape.GRADIENT ? near : -far, far, halfWidth, halfHeight);
        } else {
            stripe(ramp, near, far, halfWidth, halfHeight);
            stripe(ramp, -far, -near, halfWidth, halfHeight);
        }
        return whole ? allOrNothing(true) : this;
    }

    private void ring(Ramp ramp, double near, double far) {
        int stride = stride(ramp);
        // The outer polygon lies round its circle, and the inner one within its own.
        double outer = far / 2 / Math.cos(stride * STEP / 2);
        for (int i = 0; near < far && i < SEGMENTS; i += stride) {
            onRing(ramp, near / 2, i);
            onRing(ramp, outer, i);
            onRing(ramp, outer, (i + stride) % SEGMENTS);
            onRing(ramp, near / 2, (i + stride) % SEGMENTS);
        }
    }

    /**
     * Pixels along an edge are shaded twice, so a small ring has fewer corners. All of one grid's rings have the same,
     * which makes them nest.
     */
    private int stride(Ramp ramp) {
        double radius = ramp.inner * Math.max(grid.width() / ramp.stretch, grid.height()) / 2;
        return radius > 600 ? 1 : radius > 200 ? 2 : radius > 50 ? 4 : 6;
    }

    private void onRing(Ramp ramp, double radius, int index) {
        add(ramp.centreX + radius * COSINES[index] / ramp.stretch, ramp.centreY + radius * SINES[index]);
    }

    private void stripe(Ramp ramp, double near, double far, double halfWidth, double halfHeight) {
        double middle = (0.5 - ramp.centreX) * ramp.normalX + (0.5 - ramp.centreY) * ramp.normalY;
        // Far enough from the view's middle that no end shows, however its corners are rounded.
        double extent = length(halfWidth, halfHeight) * 1.5;
        double depth = halfWidth * Math.abs(ramp.normalX) + halfHeight * Math.abs(ramp.normalY);
        double from = Math.max(near / 2 - middle, -extent);
        double to = Math.min(far / 2 - middle, extent);
        whole |= from <= -depth && to >= depth;
        if (from < Math.min(to, depth) && to > -depth) {
            onStripe(ramp, from, -extent);
            onStripe(ramp, to, -extent);
            onStripe(ramp, to, extent);
            onStripe(ramp, from, extent);
        }
    }

    private void onStripe(Ramp ramp, double across, double along) {
        add(0.5 + across * ramp.normalX - along * ramp.normalY, 0.5 + across * ramp.normalY + along * ramp.normalX);
    }

    /** A GPU would round a corner that lay between texels, and so move the samples of the whole triangle. */
    private void add(double x, double y) {
        xs[corners] = (float) (Math.rint(grid.toTexels(x * grid.pictureWidth())) / grid.width());
        ys[corners] = (float) (Math.rint(grid.toTexels(y * grid.pictureHeight())) / grid.height());
        corners++;
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
