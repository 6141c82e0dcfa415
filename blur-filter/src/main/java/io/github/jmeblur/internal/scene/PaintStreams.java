package io.github.jmeblur.internal.scene;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import io.github.jmeblur.internal.gpu.VertexStream;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that Paint.vert reads beside a game's mesh, filled anew for each draw. The engine has no names to
 * spare, so they go by those of buffers that it keeps on the CPU.
 */
final class PaintStreams {
    private final VertexStream offsets = new VertexStream(VertexBuffer.Type.BindPosePosition, 3, false);
    private final VertexStream instanceMarks = new VertexStream(VertexBuffer.Type.BindPoseNormal, 4, true);
    private final VertexStream vertexMarks = new VertexStream(VertexBuffer.Type.BindPoseNormal, 4, false);
    private final VertexStream[] all = {offsets, instanceMarks, vertexMarks};

    /** By length. A stream that has not been filled must be left out, or the draw would read past its end. */
    private final VertexBuffer[][] lists = {{}, new VertexBuffer[1], new VertexBuffer[2], new VertexBuffer[3]};

    private final VertexBuffer[] filled = new VertexBuffer[3];
    private int count;
    private @Nullable Morph morph;

    /** Starts the attributes of a draw. */
    void begin(Geometry geometry) {
        count = 0;
        VertexBuffer instances = Drawing.instanceDataOf(geometry);
        if (instances != null) {
            filled[count++] = instances;
        }
    }

    /** Returns whether it has a morph. */
    boolean fillMorph(Geometry geometry) {
        if (!geometry.getMesh().hasMorphTargets()) {
            return false;
        }
        int vertices = geometry.getVertexCount();
        morph = morph == null || morph.offsets().length < 3 * vertices ? new Morph(vertices) : morph;
        morph.update(geometry);
        offsets.refill(vertices).put(morph.offsets(), 0, 3 * vertices);
        filled[count++] = offsets.buffer();
        return true;
    }

    /** Each member's colour, with 1 in alpha if it has a mark. */
    void fillMarks(Geometry group, Paint paint) {
        List<Geometry> members = paint.differingMembers();
        boolean instanced = Drawing.isInstanced(group);
        VertexStream stream = instanced ? instanceMarks : vertexMarks;
        FloatBuffer data = stream.zeros(instanced ? Drawing.instancesOf(group) : group.getVertexCount());
        for (int i = 0; i < members.size(); i++) {
            Geometry member = members.get(i);
            ColorRGBA mark = paint.markOf(member);
            if (mark != null) {
                put(data, instanced ? i : Groups.firstVertexOf(member), instanced ? 1 : member.getVertexCount(), mark);
            }
        }
        filled[count++] = stream.buffer();
    }

    VertexBuffer[] buffers() {
        System.arraycopy(filled, 0, lists[count], 0, count);
        return lists[count];
    }

    /** Lets go of the game's buffers, and frees the GPU's copy of what this frame has not needed. */
    void endFrame() {
        Arrays.fill(filled, offsets.buffer());
        for (VertexBuffer[] list : lists) {
            Arrays.fill(list, offsets.buffer());
        }
        for (VertexStream stream : all) {
            stream.endFrame();
        }
    }

    void release() {
        morph = null;
        for (VertexStream stream : all) {
            stream.release();
        }
    }

    /** A game may have changed a member's mesh since it was batched. */
    private static void put(FloatBuffer data, int first, int elements, ColorRGBA mark) {
        for (int at = 4 * first; at < Math.min(4 * (first + elements), data.limit()); at += 4) {
            data.put(at, mark.r).put(at + 1, mark.g).put(at + 2, mark.b).put(at + 3, 1);
        }
    }
}
