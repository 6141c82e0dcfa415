package io.github.jmeblur.internal.scene;

import com.jme3.math.Matrix4f;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedGeometry;
import io.github.jmeblur.internal.engine.Batches;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the members of an {@code InstancedNode} or a {@code BatchNode}, which another geometry draws for them. */
public final class Groups {
    private final List<Geometry> members = new ArrayList<>();
    private final BiConsumer<Object, Object> batchReader = this::addIfInBatch;
    private @Nullable Geometry sought;

    /** Where a group draws a member. The result may be the store. */
    public static Matrix4f worldOf(Geometry member, Geometry group, Matrix4f store) {
        // A SimpleBatchNode keeps its batch in its own space, and leaves its members' world matrices as they were.
        return Drawing.usesWorldMatrix(group)
                ? group.getWorldMatrix().mult(Drawing.matrixOf(member.getLocalTransform(), store), store)
                : member.getWorldMatrix();
    }

    /** In its batch's mesh. */
    public static int firstVertexOf(Geometry member) {
        return Batches.firstVertexOf(member);
    }

    /** Those that a queued geometry draws, if it is a group. The list is good until the next call. */
    public List<Geometry> membersOf(Geometry geometry) {
        forget();
        if (geometry instanceof InstancedGeometry group) {
            addInstances(group);
        } else if (geometry.getParent() instanceof BatchNode node && node.isBatch(geometry)) {
            sought = geometry;
            Batches.byMember(node).forEach(batchReader);
            sought = null;
        }
        return members;
    }

    /** Lets go of the geometries. */
    public void forget() {
        members.clear();
    }

    /** The engine writes the matrices of those that it has not culled, in their order. */
    private void addInstances(InstancedGeometry group) {
        VertexBuffer written = group.getTransformUserInstanceData();
        if (written == null
                || !(written.getData() instanceof FloatBuffer matrices)
                || group.getMesh().getInstanceCount() > 1) {
            return;
        }
        int visible = Math.min(group.getNumVisibleInstances(), matrices.limit() / 16);
        for (Geometry member : group.getGeometries()) {
            if (member != null && members.size() < visible && isAt(matrices, members.size(), member.getWorldMatrix())) {
                members.add(member);
            }
        }
    }

    private static boolean isAt(FloatBuffer matrices, int index, Matrix4f world) {
        int at = 16 * index;
        return matrices.get(at + 12) == world.m03
                && matrices.get(at + 13) == world.m13
                && matrices.get(at + 14) == world.m23
                && matrices.get(at) == world.m00;
    }

    /** One that has been detached stays in the batch's mesh, where it was, until the next batching. */
    private void addIfInBatch(Object key, Object batch) {
        if (Batches.geometryOf(batch).equals(sought) && key instanceof Geometry member && member.isGrouped()) {
            members.add(member);
        }
    }
}
