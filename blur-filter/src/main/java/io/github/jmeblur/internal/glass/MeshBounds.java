package io.github.jmeblur.internal.glass;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Vector3f;
import com.jme3.scene.VertexBuffer;
import java.nio.FloatBuffer;

/** The box round a mesh's vertices. Its bound is no substitute: that may be stale, padded or a sphere. */
final class MeshBounds {
    final Vector3f centre = new Vector3f();

    /** Half the size. */
    final Vector3f extent = new Vector3f();

    private boolean exact;

    void measure(VertexBuffer positions, BoundingVolume bound) {
        exact = positions.getData() instanceof FloatBuffer && positions.getStride() == 0 && positions.getOffset() == 0;
        if (!exact) {
            takeBound(bound);
            return;
        }
        FloatBuffer values = (FloatBuffer) positions.getData();
        int components = positions.getNumComponents();
        for (int axis = 0; axis < 3; axis++) {
            float least = axis < components ? Float.POSITIVE_INFINITY : 0;
            float most = -least;
            for (int i = axis; axis < components && i < values.limit(); i += components) {
                least = Math.min(least, values.get(i));
                most = Math.max(most, values.get(i));
            }
            centre.set(axis, least / 2 + most / 2);
            extent.set(axis, most / 2 - least / 2);
        }
    }

    /** False if the vertices are packed in some way, and the bound had to do. */
    boolean isExact() {
        return exact;
    }

    private void takeBound(BoundingVolume bound) {
        centre.set(bound.getCenter());
        if (bound instanceof BoundingSphere sphere) {
            extent.set(sphere.getRadius(), sphere.getRadius(), sphere.getRadius());
        } else {
            ((BoundingBox) bound).getExtent(extent);
        }
    }
}
