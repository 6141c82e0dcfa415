package io.github.jmeblur.internal.scene;

import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/**
 * How far a morph moves each vertex. The engine packs the targets in use into a few slots, anew as their weights
 * change, so only their sum can be compared between frames. This is the sum of what it has bound.
 */
public final class Morph {
    private static final VertexBuffer.Type[] SLOTS = EnumSet.range(
                    VertexBuffer.Type.MorphTarget0, VertexBuffer.Type.MorphTarget13)
            .toArray(new VertexBuffer.Type[0]);

    private final float[] offsets;
    private final float[] weights = new float[SLOTS.length];
    private final @Nullable FloatBuffer[] targets = new FloatBuffer[SLOTS.length];

    /** Targets that find no slot are merged in the last, which changes in place. */
    private float[] state = {};

    public Morph(int vertices) {
        offsets = new float[3 * vertices];
    }

    /** Three floats for each vertex. */
    public float[] offsets() {
        return offsets;
    }

    /** Takes what is about to be drawn, and returns whether that may have changed. */
    public boolean update(Geometry geometry) {
        boolean slotsChanged = readSlots(geometry);
        if (!readState(geometry.getMorphState()) && !slotsChanged) {
            return false;
        }
        Arrays.fill(offsets, 0);
        for (int slot = 0; slot < SLOTS.length; slot++) {
            FloatBuffer target = targets[slot];
            int floats = target == null ? 0 : Math.min(offsets.length, target.limit());
            for (int i = 0; target != null && i < floats; i++) {
                offsets[i] += weights[slot] * target.get(i);
            }
        }
        return true;
    }

    /** Equal buffers would be compared float by float. */
    @SuppressWarnings("ReferenceEquality")
    private boolean readSlots(Geometry geometry) {
        float[] given = Drawing.parameter(geometry, "MorphWeights") instanceof float[] floats ? floats : null;
        int count = Drawing.parameter(geometry, "NumberOfMorphTargets") instanceof Integer number ? number : 0;
        int stride = Drawing.parameter(geometry, "NumberOfTargetsBuffers") instanceof Integer number ? number : 1;
        boolean changed = false;
        for (int i = 0; i * Math.max(stride, 1) < SLOTS.length; i++) {
            float weight = given != null && i < Math.min(count, given.length) ? given[i] : 0;
            VertexBuffer bound = weight == 0 ? null : geometry.getMesh().getBuffer(SLOTS[i * stride]);
            FloatBuffer target = bound != null && bound.getData() instanceof FloatBuffer floats ? floats : null;
            changed |= weight != weights[i] || target != targets[i];
            weights[i] = weight;
            targets[i] = target;
        }
        return changed;
    }

    private boolean readState(float[] given) {
        if (Arrays.equals(given, state)) {
            return false;
        }
        state = state.length == given.length ? state : new float[given.length];
        System.arraycopy(given, 0, state, 0, given.length);
        return true;
    }
}
