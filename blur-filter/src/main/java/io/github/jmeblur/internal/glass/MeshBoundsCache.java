package io.github.jmeblur.internal.glass;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import io.github.jmeblur.internal.engine.UploadMarks;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The bounds of each mesh that glass is drawn on, measured again only when its vertices change. */
final class MeshBoundsCache {
    private final Map<VertexBuffer, MeshBounds> known = new WeakHashMap<>();

    /** Null for a mesh with no vertices. */
    @Nullable
    MeshBounds of(Mesh mesh) {
        VertexBuffer positions = mesh.getBuffer(VertexBuffer.Type.Position);
        if (positions == null || positions.getNumElements() == 0) {
            return null;
        }
        MeshBounds bounds = known.computeIfAbsent(positions, unused -> new MeshBounds());
        // New bounds are not exact either.
        if (!bounds.isExact() || UploadMarks.hasChangedSinceMark(positions)) {
            bounds.measure(positions, mesh.getBound());
            if (bounds.isExact()) {
                UploadMarks.mark(positions);
            }
        }
        return bounds;
    }
}
