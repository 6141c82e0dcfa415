package io.github.jmeblur.internal.glass;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.scene.Geometry;
import io.github.jmeblur.internal.render.Area;

/** The pixels of the view that a geometry may cover. */
final class Footprint {
    private static final int CORNERS = 8;

    private final Area pixels = new Area();
    private final Vector3f extent = new Vector3f();
    private final Vector4f corner = new Vector4f();

    /** Half the size of the box round a bound. */
    static Vector3f extentOf(BoundingVolume bound, Vector3f store) {
        if (bound instanceof BoundingSphere sphere) {
            return store.set(sphere.getRadius(), sphere.getRadius(), sphere.getRadius());
        }
        return ((BoundingBox) bound).getExtent(store);
    }

    /** Returns false if it covers none. */
    boolean locate(Geometry geometry, DrawState state) {
        int width = state.view().width();
        int height = state.view().height();
        if (width <= 0 || height <= 0) {
            return false;
        }
        BoundingVolume bound = geometry.getWorldBound();
        Vector3f centre = bound.getCenter();
        extentOf(bound, extent);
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
            state.viewProjection().mult(corner, corner);
            if (!(corner.w > 0)) {
                // It reaches behind the camera, where a projection says nothing.
                pixels.set(0, 0, width, height);
                return true;
            }
            double x = (corner.x / corner.w + 1.0) / 2 * width;
            double y = (corner.y / corner.w + 1.0) / 2 * height;
            left = Math.min(left, x);
            right = Math.max(right, x);
            bottom = Math.min(bottom, y);
            top = Math.max(top, y);
        }
        pixels.cover(left, bottom, right, top, width, height);
        return Math.max(left, 0) < Math.min(right, width) && Math.max(bottom, 0) < Math.min(top, height);
    }

    /** Counted from the view's bottom left corner. */
    Area pixels() {
        return pixels;
    }

    private static int sign(int corner, int bit) {
        return (corner & bit) == 0 ? -1 : 1;
    }
}
