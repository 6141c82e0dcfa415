package io.github.jmeblur.internal.glass;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import io.github.jmeblur.internal.engine.Area;

/** The pixels of the view that a geometry may cover. */
final class ScreenBounds {
    private static final int CORNERS = 8;

    private final Area pixels = new Area();

    private final Vector4f corner = new Vector4f();
    private final Area whole = new Area();
    private final Area read = new Area();
    private int width;
    private int height;

    /** Neither turned nor in perspective. */
    private boolean upright;

    /** Returns false if it covers none. */
    boolean locate(MeshBounds box, Matrix4f worldViewProjection, Area view) {
        width = view.width();
        height = view.height();
        upright = false;
        if (width <= 0 || height <= 0) {
            return false;
        }
        Vector3f centre = box.centre;
        Vector3f extent = box.extent;
        double left = Double.POSITIVE_INFINITY;
        double bottom = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < CORNERS; i++) {
            corner.set(
                    centre.x + sign(i, 1) * extent.x,
                    centre.y + sign(i, 2) * extent.y,
                    centre.z + sign(i, 4) * extent.z,
                    1);
            worldViewProjection.mult(corner, corner);
            if (!(corner.w > 0 && box.isExact())) {
                // It reaches behind the camera, where a projection says nothing, or it may be anywhere.
                whole.set(pixels.set(0, 0, width, height));
                return true;
            }
            double x = (corner.x / corner.w + 1.0) / 2 * width;
            double y = (corner.y / corner.w + 1.0) / 2 * height;
            left = Math.min(left, x);
            right = Math.max(right, x);
            bottom = Math.min(bottom, y);
            top = Math.max(top, y);
        }
        whole.set(pixels.cover(left, bottom, right, top, width, height));
        upright = isUpright(worldViewProjection);
        return Math.max(left, 0) < Math.min(right, width) && Math.max(bottom, 0) < Math.min(top, height);
    }

    /** Keeps the pixels within an area of the buffer, and returns false if none are left. */
    boolean clipTo(Area clip, Area view) {
        pixels.set(
                Math.max(pixels.left, clip.left - view.left),
                Math.max(pixels.bottom, clip.bottom - view.bottom),
                Math.min(pixels.right, clip.right - view.left),
                Math.min(pixels.top, clip.top - view.bottom));
        return pixels.width() > 0 && pixels.height() > 0;
    }

    /** The pixels that the glass may be drawn on. A border's soft edge lies just outside the mesh. */
    Area covered(GlassSettings settings) {
        return grown(pixels, settings.hasBorder() ? 1 : 0);
    }

    /** The pixels of the backdrop that the glass may show, counted from the view's bottom left corner. */
    Area read(GlassSettings settings, boolean rectangle) {
        if (!settings.refracts()) {
            return covered(settings);
        }
        double shift = settings.shiftPerSlope(height);
        // A map's two axes may lie the same way on screen, and then their slopes add up.
        double byMap = settings.normalMap.get() == null ? 0 : upright && rectangle ? shift : 2 * shift;
        // A bevel looks inward, so it first has to cross the glass.
        double across = upright ? Math.min(whole.width(), whole.height()) / 2.0 : 0;
        double byBevel = settings.bevel.get() > 0 ? Math.max(0, shift - across) : 0;
        return grown(whole, byMap + byBevel + 2);
    }

    private Area grown(Area area, double reach) {
        return read.set(area).grow(reach, width, height);
    }

    private static boolean isUpright(Matrix4f matrix) {
        return matrix.m01 == 0
                && matrix.m10 == 0
                && matrix.m30 == 0
                && matrix.m31 == 0
                && matrix.m02 == 0
                && matrix.m12 == 0;
    }

    private static int sign(int corner, int bit) {
        return (corner & bit) == 0 ? -1 : 1;
    }
}
