package io.github.jmeblur.internal.engine;

import com.jme3.scene.VertexBuffer;
import java.nio.Buffer;
import java.nio.InvalidMarkException;

/**
 * Tells whether a vertex buffer has changed. The engine's own flag is not enough, since whoever draws the mesh first,
 * such as a shadow pass, uploads it and clears that. But an upload rewinds the data, and so drops a mark set on it.
 */
public final class UploadMarks {
    private UploadMarks() {}

    public static void mark(VertexBuffer vertices) {
        vertices.getData().mark();
    }

    /** It errs towards yes. */
    public static boolean hasChangedSinceMark(VertexBuffer vertices) {
        if (vertices.isUpdateNeeded()) {
            return true;
        }
        Buffer data = vertices.getData();
        int position = data.position();
        try {
            data.reset().position(position);
            return false;
        } catch (InvalidMarkException dropped) {
            return true;
        }
    }
}
