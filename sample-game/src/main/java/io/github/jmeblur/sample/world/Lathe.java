package io.github.jmeblur.sample.world;

import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.List;

/** Turns a smooth profile round the y axis, and then bends the result. */
final class Lathe {
    private static final int RINGS_PER_POINT = 5;

    private final List<Vector3f> profile = new ArrayList<>();

    /** Moves a point, given its angle from +z, from -pi to pi, and its texture coordinate along the profile. */
    interface Warp {
        Vector3f apply(Vector3f point, float angle, float v);
    }

    /** Adds a point. They go from the top down the outside. */
    Lathe through(float radius, float y, float v) {
        profile.add(new Vector3f(radius, y, v));
        return this;
    }

    Mesh turn(int segments, Warp warp) {
        int rings = (profile.size() - 1) * RINGS_PER_POINT + 1;
        int columns = segments + 1;
        Vector3f[] positions = new Vector3f[rings * columns];
        Vector2f[] coordinates = new Vector2f[positions.length];
        for (int i = 0; i < positions.length; i++) {
            Vector3f point = onProfile(i / columns);
            float u = (float) (i % columns) / segments;
            float angle = FastMath.TWO_PI * (u - 0.5f);
            Vector3f turned = new Vector3f(point.x * FastMath.sin(angle), point.y, point.x * FastMath.cos(angle));
            positions[i] = warp.apply(turned, angle, point.z);
            coordinates[i] = new Vector2f(u, point.z);
        }
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, BufferUtils.createFloatBuffer(positions));
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, BufferUtils.createFloatBuffer(normals(positions, segments)));
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, BufferUtils.createFloatBuffer(coordinates));
        mesh.setBuffer(VertexBuffer.Type.Index, 3, triangles(rings, segments));
        mesh.updateBound();
        return mesh;
    }

    private Vector3f onProfile(int ring) {
        int span = ring / RINGS_PER_POINT;
        return FastMath.interpolateCatmullRom(
                (float) (ring % RINGS_PER_POINT) / RINGS_PER_POINT,
                0.5f,
                point(span - 1),
                point(span),
                point(span + 1),
                point(span + 2));
    }

    private Vector3f point(int index) {
        return profile.get(Math.max(0, Math.min(profile.size() - 1, index)));
    }

    private static Vector3f[] normals(Vector3f[] positions, int segments) {
        int columns = segments + 1;
        int lastRing = positions.length / columns - 1;
        Vector3f[] normals = new Vector3f[positions.length];
        for (int i = 0; i < normals.length; i++) {
            // An end may be a single point, so it takes the normals of the ring beside it.
            int ring = Math.max(1, Math.min(lastRing - 1, i / columns)) * columns;
            int column = i % columns;
            Vector3f down = positions[ring + columns + column].subtract(positions[ring - columns + column]);
            Vector3f round = positions[ring + (column + 1) % segments].subtract(
                    positions[ring + (column + segments - 1) % segments]);
            normals[i] = down.cross(round).normalizeLocal();
        }
        return normals;
    }

    private static int[] triangles(int rings, int segments) {
        int columns = segments + 1;
        int[] corners = {0, columns, 1, 1, columns, columns + 1};
        int[] indices = new int[(rings - 1) * segments * corners.length];
        for (int i = 0; i < indices.length; i++) {
            int quad = i / corners.length;
            indices[i] = quad / segments * columns + quad % segments + corners[i % corners.length];
        }
        return indices;
    }
}
