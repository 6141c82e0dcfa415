package io.github.jmeblur.internal.lens;

import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.stream.Stream;

/** The view as a mesh of tiles. The vertex shader collapses those that a pass is not needed in. */
final class TileMesh {
    /** The tiles to draw: those that any blur reaches, those that the near field does, or those with no blur. */
    enum Selection {
        BLURRED,
        NEAR,
        SHARP
    }

    private static final int[] CORNERS = {0, 0, 1, 0, 1, 1, 0, 1};
    private static final int[] TRIANGLES = {0, 1, 2, 0, 2, 3};

    private final Geometry geometry = new Geometry("JmeBlur tiles", new Mesh());
    private int columns;
    private int rows;

    void fit(int width, int height) {
        if (columns == count(width) && rows == count(height)) {
            return;
        }
        columns = count(width);
        rows = count(height);
        FloatBuffer corners = BufferUtils.createFloatBuffer(columns * rows * CORNERS.length);
        FloatBuffer centres = BufferUtils.createFloatBuffer(corners.capacity());
        IntBuffer indices = BufferUtils.createIntBuffer(columns * rows * TRIANGLES.length);
        for (int tile = 0; tile < columns * rows; tile++) {
            int column = tile % columns;
            int row = tile / columns;
            for (int i = 0; i < CORNERS.length; i += 2) {
                corners.put(edge(column + CORNERS[i], columns)).put(edge(row + CORNERS[i + 1], rows));
                centres.put((column + 0.5f) / columns).put((row + 0.5f) / rows);
            }
            for (int corner : TRIANGLES) {
                indices.put(4 * tile + corner);
            }
        }
        // Older Android has these methods on Buffer alone.
        Stream.<Buffer>of(corners, centres, indices).forEach(Buffer::flip);
        Mesh mesh = geometry.getMesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 2, corners);
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, centres);
        mesh.setBuffer(VertexBuffer.Type.Index, 3, indices);
        mesh.updateCounts();
    }

    /** Its positions are in pixels of the view. */
    Geometry geometry() {
        return geometry;
    }

    /** The flags have 2 x 2 texels to a tile, which one bilinear sample reads. */
    int flagsWidth() {
        return 2 * columns;
    }

    int flagsHeight() {
        return 2 * rows;
    }

    private static int count(int pixels) {
        return (pixels - 1) / LensPlan.TILE + 1;
    }

    /** The last tiles overhang, since a coarse level does. */
    private static float edge(int index, int count) {
        return (index == count ? index + 1 : index) * LensPlan.TILE;
    }
}
