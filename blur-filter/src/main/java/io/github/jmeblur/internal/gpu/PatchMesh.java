package io.github.jmeblur.internal.gpu;

import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import io.github.jmeblur.internal.engine.Disposal;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.stream.Stream;

/** The view as a mesh of patches, each a square of tiles. A vertex shader collapses those that a pass can skip. */
public final class PatchMesh {
    /** The outer patches reach this many tiles past the border, to cover any margin. */
    private static final int OVERHANG = 1 << 16;

    private static final int[] CORNERS = {0, 0, 1, 0, 1, 1, 0, 1};
    private static final int[] TRIANGLES = {0, 1, 2, 0, 2, 3};

    private final Geometry geometry = new Geometry("JmeBlur patches", new Mesh());
    private final int side;
    private int columns;
    private int rows;

    /** The side is in tiles. */
    public PatchMesh(int side) {
        this.side = side;
    }

    public void fit(int tileColumns, int tileRows) {
        if (columns == count(tileColumns) && rows == count(tileRows)) {
            return;
        }
        columns = count(tileColumns);
        rows = count(tileRows);
        FloatBuffer corners = BufferUtils.createFloatBuffer(columns * rows * CORNERS.length);
        FloatBuffer centres = BufferUtils.createFloatBuffer(corners.capacity());
        IntBuffer indices = BufferUtils.createIntBuffer(columns * rows * TRIANGLES.length);
        for (int patch = 0; patch < columns * rows; patch++) {
            int column = patch % columns;
            int row = patch / columns;
            for (int i = 0; i < CORNERS.length; i += 2) {
                corners.put(edge(column + CORNERS[i], columns)).put(edge(row + CORNERS[i + 1], rows));
                centres.put((column + 0.5f) * side).put((row + 0.5f) * side);
            }
            for (int corner : TRIANGLES) {
                indices.put(4 * patch + corner);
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

    public void release() {
        geometry.getMesh().getBufferList().forEach(Disposal::dispose);
        geometry.setMesh(new Mesh());
        columns = 0;
    }

    /** Its positions are in tiles. */
    public Geometry geometry() {
        return geometry;
    }

    private int count(int tiles) {
        return (tiles + side - 1) / side;
    }

    private float edge(int index, int count) {
        return index == 0 ? -OVERHANG : index == count ? OVERHANG : index * side;
    }
}
