package io.github.jmeblur.internal.lens;

import com.jme3.math.Vector4f;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A disc, or a polygon of the same area, as the texels round its centre. */
final class Aperture {
    /** As in Aperture.glsllib. They cover the largest radius of a level, whatever the shape. */
    static final int TAP_PAIRS = 136;

    /** Half the side of a square that holds all the taps. */
    private static final int EXTENT = 12;

    private static final double[] FOOTPRINT = {-0.75, -0.25, 0.25, 0.75};

    private Aperture() {}

    /** The table that Aperture.glsllib describes. */
    static Vector4f[] taps(int blades) {
        int side = 2 * EXTENT + 1;
        // Counted row by row, the cells before the centre are the opposites of those after it.
        return IntStream.range(0, side * side / 2)
                .mapToObj(cell -> pair(cell % side - EXTENT, Math.floorDiv(cell, side) - EXTENT, blades))
                .sorted(Comparator.comparingDouble(tap -> Math.min(tap.z, tap.w)))
                .limit(TAP_PAIRS)
                .toArray(Vector4f[]::new);
    }

    private static Vector4f pair(int x, int y, int blades) {
        return new Vector4f(x, y, radiusTouching(x, y, blades), radiusTouching(-x, -y, blades));
    }

    /** An edge is smoothed over one texel. */
    private static float radiusTouching(int x, int y, int blades) {
        return (float) (Math.hypot(x, y) * (blades == 0 ? 1 : meanStretch(x, y, blades))) - 0.5f;
    }

    /**
     * Over the 2 x 2 texels that a texel covers once it is enlarged. Taken at its centre alone, a corner that lies on a
     * row or column would get a whole texel to itself, and show as a pip.
     */
    private static double meanStretch(int x, int y, int blades) {
        double sum = 0;
        for (double up : FOOTPRINT) {
            for (double across : FOOTPRINT) {
                sum += stretchToward(x + across, y + up, blades);
            }
        }
        return sum / (FOOTPRINT.length * FOOTPRINT.length);
    }

    /** The radius of the polygon whose outline is one unit away in a direction. It has a corner at the top. */
    private static double stretchToward(double x, double y, int blades) {
        double sector = 2 * Math.PI / blades;
        double fromNormal = Math.abs(Math.atan2(x, y)) % sector - sector / 2;
        return Math.cos(fromNormal) * Math.sqrt(blades * Math.tan(sector / 2) / Math.PI);
    }
}
