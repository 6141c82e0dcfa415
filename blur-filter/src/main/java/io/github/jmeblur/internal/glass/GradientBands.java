package io.github.jmeblur.internal.glass;

import com.jme3.math.Matrix4f;
import io.github.jmeblur.internal.engine.Area;

/**
 * Where on screen progressive glass has which strength. Across a flat panel, strength / w and 1 / w are both linear in
 * the pixel, so the pixels of at least or at most some strength lie to one side of a line, in perspective too. Any
 * other mesh may have any strength anywhere.
 */
final class GradientBands {
    /** Allows for a shader's rounding, which moves a band far where the gradient is shallow. */
    private static final double STRENGTH_SLACK = 1e-3;

    /** Allows for a GPU's snapping of vertices. */
    private static final double PIXEL_SLACK = 1;

    // The panel's sides and its origin, in pixels times w.
    private final double[] across = new double[3];
    private final double[] up = new double[3];
    private final double[] origin = new double[3];

    // The factors of x and y, and a constant. Both have the same positive scale, and are 0 if nothing is known.
    private final double[] strengthOverW = new double[3];
    private final double[] oneOverW = new double[3];

    void locate(GlassSettings settings, boolean rectangle, MeshBounds box, Matrix4f worldViewProjection, Area view) {
        toPixels(worldViewProjection, 0, 2 * box.extent.x, view, across);
        toPixels(worldViewProjection, 1, 2 * box.extent.y, view, up);
        toPixels(worldViewProjection, 3, 1, view, origin);
        double determinant = 0;
        for (int i = 0; i < 3; i++) {
            determinant += across[i] * cross(up, origin, i);
        }
        double sign = rectangle ? Math.signum(determinant) : 0;
        // Cross products are the rows of the inverse, which takes a pixel to texture coordinates over w.
        for (int i = 0; i < 3; i++) {
            oneOverW[i] = sign * cross(across, up, i);
            double u = sign * cross(up, origin, i) - settings.gradientStart.get(0) * oneOverW[i];
            double v = sign * cross(origin, across, i) - settings.gradientStart.get(1) * oneOverW[i];
            strengthOverW[i] = u * settings.gradientSlope(0) + v * settings.gradientSlope(1);
        }
    }

    /**
     * Narrows an area of the view to within a reach, in pixels, of glass whose strength is between two values. At least
     * one pixel stays.
     */
    void narrow(Area area, double least, double most, double reach) {
        // Strength is clamped, so the ends stand for all that lies beyond them.
        if (least > STRENGTH_SLACK) {
            keepSide(area, least - STRENGTH_SLACK, 1, reach + PIXEL_SLACK);
        }
        if (most < 1 - STRENGTH_SLACK) {
            keepSide(area, most + STRENGTH_SLACK, -1, reach + PIXEL_SLACK);
        }
    }

    /** Keeps the bounds of where ax + by + c is 0 or more: the stronger side, or with a sign of -1 the weaker. */
    private void keepSide(Area area, double strength, int sign, double reach) {
        double a = sign * (strengthOverW[0] - strength * oneOverW[0]);
        double b = sign * (strengthOverW[1] - strength * oneOverW[1]);
        double c = sign * (strengthOverW[2] - strength * oneOverW[2]) + reach * (Math.abs(a) + Math.abs(b));
        double x = -(c + Math.max(b * area.bottom, b * area.top)) / a;
        double y = -(c + Math.max(a * area.left, a * area.right)) / b;
        area.narrow(a > 0 ? x : area.left, b > 0 ? y : area.bottom, a < 0 ? x : area.right, b < 0 ? y : area.top);
    }

    private static void toPixels(Matrix4f matrix, int column, double scale, Area view, double[] store) {
        double w = matrix.get(3, column);
        store[0] = scale * (matrix.get(0, column) + w) / 2 * view.width();
        store[1] = scale * (matrix.get(1, column) + w) / 2 * view.height();
        store[2] = scale * w;
    }

    private static double cross(double[] u, double[] v, int axis) {
        int i = (axis + 1) % 3;
        int j = (axis + 2) % 3;
        return u[i] * v[j] - u[j] * v[i];
    }
}
