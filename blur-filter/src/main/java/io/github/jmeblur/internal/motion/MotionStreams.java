package io.github.jmeblur.internal.motion;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import io.github.jmeblur.internal.gpu.VertexStream;
import io.github.jmeblur.internal.scene.Groups;
import java.nio.FloatBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that Object.vert reads beside a game's mesh, filled anew for each draw. The engine has no names to
 * spare, so they go by those of buffers that it keeps on the CPU or hardly ever binds.
 */
final class MotionStreams {
    private final VertexStream instances = new VertexStream(VertexBuffer.Type.InstanceData, 16, true);
    private final VertexStream rowX = new VertexStream(VertexBuffer.Type.MorphTarget11, 4, true);
    private final VertexStream rowY = new VertexStream(VertexBuffer.Type.MorphTarget12, 4, true);
    private final VertexStream rowZ = new VertexStream(VertexBuffer.Type.MorphTarget13, 4, true);
    private final VertexStream offsets = new VertexStream(VertexBuffer.Type.BindPosePosition, 3, false);
    private final VertexStream changes = new VertexStream(VertexBuffer.Type.BindPoseNormal, 4, false);
    private final VertexStream[] all = {instances, rowX, rowY, rowZ, offsets, changes};
    private final VertexBuffer[] buffers = new VertexBuffer[all.length];

    private final SceneHistory history;
    private final Matrix4f velocity = new Matrix4f();
    private final Matrix4f placement = new Matrix4f();
    private final float[] floats = new float[16];
    private final Vector3f point = new Vector3f();

    MotionStreams(SceneHistory history) {
        this.history = history;
    }

    /** The engine skips those that a shader does not read. A group may have instances of its own to take instead. */
    VertexBuffer[] buffers(@Nullable VertexBuffer ownInstances) {
        for (int i = 0; i < all.length; i++) {
            buffers[i] = all[i].buffer();
        }
        buffers[0] = ownInstances == null ? buffers[0] : ownInstances;
        return buffers;
    }

    /** Returns the value of the shader's define. */
    int fillShape(@Nullable VertexHistory vertices) {
        float[] morph = vertices == null ? null : vertices.offsets();
        if (vertices == null || (morph == null && !vertices.changes())) {
            return 0;
        }
        float[] change = vertices.change();
        FloatBuffer data = changes.refill(change.length / 3);
        for (int i = 0; i < change.length; i += 3) {
            data.put(change[i]).put(change[i + 1]).put(change[i + 2]).put(1);
        }
        if (morph != null) {
            offsets.refill(morph.length / 3).put(morph);
        }
        return morph == null ? 1 : 2;
    }

    /** Takes those members that belong to this draw, and returns how many there are. */
    int fillInstances(List<Geometry> members, SpatialHistory group, Redrawn kind) {
        refillInstances(members.size());
        int count = 0;
        for (int i = 0; i < members.size(); i++) {
            SpatialHistory member = history.spatials().find(members.get(i));
            if (member != null && member.isAmong(kind, group)) {
                putInstance(member.world, history.spatials().valueOf(member, kind, velocity));
                count++;
            }
        }
        return count;
    }

    /** Each gets the very matrix that the engine drew it with, so that it covers the same pixels. */
    void fillClones(List<SpatialHistory> clones) {
        refillInstances(clones.size());
        for (int i = 0; i < clones.size(); i++) {
            placement.set(history.camera().now().viewProjection).multLocal(clones.get(i).world);
            putInstance(placement, history.spatials().valueOf(clones.get(i), Redrawn.MOVERS, velocity));
        }
    }

    /** For instances that no geometries stand behind, and whose motion is thus not known. */
    void fillStillInstances(int count) {
        rowX.zeros(count);
        rowY.zeros(count);
        rowZ.zeros(count);
    }

    /** Gives the vertices of those members that belong to this draw their velocities, and leaves out the rest. */
    void fillBatch(Geometry batch, List<Geometry> members, SpatialHistory group, Redrawn kind) {
        FloatBuffer data = changes.zeros(batch.getVertexCount());
        for (int i = 0; i < members.size(); i++) {
            Geometry geometry = members.get(i);
            SpatialHistory member = history.spatials().find(geometry);
            if (member != null && member.isAmong(kind, group)) {
                history.spatials().valueOf(member, kind, velocity);
                putVelocities(geometry, data);
            }
        }
    }

    /** Frees the GPU's copy of what this frame has not needed. */
    void endFrame() {
        for (VertexStream stream : all) {
            stream.endFrame();
        }
    }

    void release() {
        for (VertexStream stream : all) {
            stream.release();
        }
    }

    private void refillInstances(int count) {
        instances.refill(count);
        rowX.refill(count);
        rowY.refill(count);
        rowZ.refill(count);
    }

    private void putInstance(Matrix4f matrix, Matrix4f change) {
        matrix.fillFloatArray(floats, true);
        instances.data().put(floats);
        change.fillFloatArray(floats, false);
        rowX.data().put(floats, 0, 4);
        rowY.data().put(floats, 4, 4);
        rowZ.data().put(floats, 8, 4);
    }

    private void putVelocities(Geometry member, FloatBuffer data) {
        FloatBuffer positions = member.getMesh().getFloatBuffer(VertexBuffer.Type.Position);
        int at = 4 * Groups.firstVertexOf(member);
        // A game may have changed the member's mesh since it was batched.
        for (int i = 0; i + 3 <= positions.limit() && at < data.limit(); i += 3) {
            velocity.mult(point.set(positions.get(i), positions.get(i + 1), positions.get(i + 2)), point);
            data.put(at, point.x).put(at + 1, point.y).put(at + 2, point.z).put(at + 3, 1);
            at += 4;
        }
    }
}
