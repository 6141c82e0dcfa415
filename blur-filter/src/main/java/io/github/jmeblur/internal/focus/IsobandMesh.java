package io.github.jmeblur.internal.focus;

import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/** A band's quadrilaterals as one mesh, so that drawing them is one call. */
final class IsobandMesh extends Mesh {
    private static final int[] TRIANGLES = {0, 1, 2, 0, 2, 3};

    private final Geometry geometry = new Geometry("JmeBlur band");
    private final FloatBuffer corners = BufferUtils.createFloatBuffer(Isoband.MOST_CORNERS / 4 * TRIANGLES.length * 2);

    IsobandMesh() {
        VertexBuffer positions = new VertexBuffer(VertexBuffer.Type.Position);
        positions.setupData(VertexBuffer.Usage.Stream, 2, VertexBuffer.Format.Float, corners);
        setBuffer(positions);
        geometry.setMesh(this);
        geometry.updateGeometricState();
    }

    /** Like the unit square, the result spans the viewport from 0 to 1. It is null for a band that is whole. */
    @Nullable
    Geometry of(Isoband band) {
        if (band.isWhole()) {
            return null;
        }
        // Older Android has clear and flip on Buffer alone.
        ((Buffer) corners).clear();
        for (int first = 0; first < band.corners(); first += 4) {
            for (int corner : TRIANGLES) {
                corners.put(band.x(first + corner)).put(band.y(first + corner));
            }
        }
        ((Buffer) corners).flip();
        getBuffer(VertexBuffer.Type.Position).updateData(corners);
        return geometry;
    }

    /** Counted here, since the engine's {@code updateCounts} allocates. */
    @Override
    public int getVertexCount() {
        return corners.limit() / 2;
    }

    @Override
    public int getTriangleCount(int lod) {
        return getVertexCount() / 3;
    }
}
