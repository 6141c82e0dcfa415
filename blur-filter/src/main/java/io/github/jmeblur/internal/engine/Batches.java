package io.github.jmeblur.internal.engine;

import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what a {@code BatchNode} tells only its subclasses. None of this class is ever made. */
public abstract class Batches extends BatchNode {
    private static final @Nullable Field BY_MEMBER = EngineInternals.openOrWarn(PrivateField.BATCHES_BY_MEMBER);

    private Batches() {}

    /** The batch of each member, or nothing if that is not known. */
    public static Map<?, ?> byMember(BatchNode node) {
        try {
            return BY_MEMBER == null ? Collections.emptyMap() : (Map<?, ?>) BY_MEMBER.get(node);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("An accessible field has been closed", e);
        }
    }

    /** What draws a batch. */
    public static Geometry geometryOf(Object batch) {
        return ((Batch) batch).getGeometry();
    }

    /** In its batch's mesh. */
    public static int firstVertexOf(Geometry member) {
        return getGeometryStartIndex(member);
    }
}
