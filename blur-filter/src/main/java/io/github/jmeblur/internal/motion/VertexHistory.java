package io.github.jmeblur.internal.motion;

import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import io.github.jmeblur.internal.scene.Morph;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The vertices of a mesh that is morphed, or skinned in software. It holds no native memory. */
final class VertexHistory extends ShapeHistory {
    private final Mesh mesh;
    private final boolean skinned;
    private final float[] change;
    private @Nullable Morph morph;

    /** The parts that change: skinned positions, plus a morph's offsets. */
    private float[] now;

    private float[] last;

    private VertexHistory(Mesh mesh, boolean skinned) {
        this.mesh = mesh;
        this.skinned = skinned;
        change = new float[3 * mesh.getVertexCount()];
        now = new float[change.length];
        last = new float[change.length];
    }

    /** The known history if it is still this mesh's, or else a new one, or null if none is needed. */
    static @Nullable VertexHistory fitting(@Nullable VertexHistory known, Mesh mesh, boolean hasBones) {
        boolean skinned = !hasBones && isSkinnedInSoftware(mesh);
        if (!skinned && !mesh.hasMorphTargets()) {
            return null;
        }
        boolean fits = known != null
                && known.mesh.equals(mesh)
                && known.skinned == skinned
                && known.change.length == 3 * mesh.getVertexCount();
        return fits ? known : new VertexHistory(mesh, skinned);
    }

    void advance(Geometry geometry, Link link, CameraHistory camera) {
        if (morph == null && mesh.hasMorphTargets()) {
            morph = new Morph(mesh.getVertexCount());
        }
        boolean morphed = morph != null && morph.update(geometry);
        take(geometry, morphed || skinned ? read() : 0, link, camera);
    }

    /** Three floats for each vertex, or null without a morph. */
    float @Nullable [] offsets() {
        return morph == null ? null : morph.offsets();
    }

    /** Three floats for each vertex. */
    float[] change() {
        return change;
    }

    @Override
    void findChange(float rate) {
        for (int i = 0; i < change.length; i++) {
            change[i] = (now[i] - last[i]) * rate;
        }
    }

    @Override
    void clearChange() {
        Arrays.fill(change, 0);
    }

    /** Returns the longest step along an axis. */
    private float read() {
        float[] oldest = last;
        last = now;
        now = oldest;
        FloatBuffer positions = skinned
                ? (FloatBuffer) mesh.getBuffer(VertexBuffer.Type.Position).getData()
                : null;
        float[] offsets = offsets();
        float step = 0;
        for (int i = 0; i < now.length; i++) {
            now[i] = (positions == null ? 0 : positions.get(i)) + (offsets == null ? 0 : offsets[i]);
            step = Math.max(step, Math.abs(now[i] - last[i]));
        }
        return step;
    }

    /** The engine's controls stream the positions that they skin. */
    private static boolean isSkinnedInSoftware(Mesh mesh) {
        VertexBuffer positions = mesh.isAnimated() ? mesh.getBuffer(VertexBuffer.Type.Position) : null;
        return positions != null
                && positions.getUsage() == VertexBuffer.Usage.Stream
                && positions.getData() instanceof FloatBuffer
                && positions.getNumComponents() == 3
                && positions.getStride() == 0
                && positions.getData().limit() >= 3 * mesh.getVertexCount();
    }
}
