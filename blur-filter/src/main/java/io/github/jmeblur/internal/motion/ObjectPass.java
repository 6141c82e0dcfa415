package io.github.jmeblur.internal.motion;

import com.jme3.math.Matrix4f;
import com.jme3.scene.Geometry;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.motion.Clones.CloneSet;
import io.github.jmeblur.internal.scene.BoneArrays;
import io.github.jmeblur.internal.scene.Drawing;
import io.github.jmeblur.internal.scene.Groups;
import io.github.jmeblur.internal.scene.Redraw;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Draws a game's geometry again, with its velocity for a colour. */
final class ObjectPass {
    /** Values of Shape: the vertices have velocities, or a morph's offsets too. */
    private static final int CHANGING = 1;

    private static final int MORPHED = 2;

    /** Fewer are not worth filling four buffers for. */
    private static final int LEAST_CLONES = 4;

    private final Pass pass;
    private final Redraw redraw;
    private final SceneHistory history;
    private final MotionStreams streams;
    private final BoneArrays boneArrays;
    private final Groups groups = new Groups();
    private final boolean canInstance;
    private final Matrix4f placement = new Matrix4f();
    private final Matrix4f change = new Matrix4f();

    ObjectPass(GpuContext gpu, SceneHistory history) {
        this.history = history;
        pass = new Pass(gpu, "Motion").technique("Object");
        redraw = new Redraw(gpu, pass);
        streams = new MotionStreams(history);
        canInstance = gpu.canInstance();
        // One for the pose, and one for its change.
        boneArrays = new BoneArrays(gpu, 2);
    }

    /** For what all geometries share. */
    Pass pass() {
        return pass;
    }

    Redraw redraw() {
        return redraw;
    }

    MotionStreams streams() {
        return streams;
    }

    /** One draw, even for a group. The flag is as in {@link Redraw#draw}. */
    void draw(Geometry geometry, Redrawn kind, boolean evenWithoutDepth, RenderTarget target) {
        SpatialHistory drawn = Objects.requireNonNull(history.spatials().find(geometry));
        List<Geometry> members = groups.membersOf(geometry);
        boolean instanced = Drawing.isInstanced(geometry);
        boolean batched = !instanced && !members.isEmpty();
        int count = Drawing.instancesOf(geometry);
        if (batched) {
            streams.fillBatch(geometry, members, drawn, kind);
        } else if (!members.isEmpty()) {
            count = streams.fillInstances(members, drawn, kind);
        } else if (instanced) {
            streams.fillStillInstances(count);
        }
        int shape = batched ? CHANGING : streams.fillShape(drawn.vertices);
        boolean keptSharp = kind == Redrawn.KEPT_SHARP;
        pass.setBoolean("Instanced", instanced).setInt("Shape", shape).setBoolean("KeptSharp", keptSharp);
        pass.setBoolean("MayBeGround", mayBeGround(geometry, members)).setBoolean("Clones", false);
        setBones(drawn.bones);
        setMatrices(drawn, kind, !members.isEmpty());
        redraw.draw(
                geometry,
                streams.buffers(members.isEmpty() ? Drawing.instanceDataOf(geometry) : null),
                count,
                evenWithoutDepth,
                target);
        groups.forget();
    }

    /** Movers that share a mesh. */
    void draw(CloneSet set, RenderTarget target) {
        if (!canInstance || set.geometries.size() < LEAST_CLONES) {
            for (int i = 0; i < set.geometries.size(); i++) {
                draw(set.geometries.get(i), Redrawn.MOVERS, false, target);
            }
            return;
        }
        streams.fillClones(set.histories);
        setBones(0)
                .setBoolean("Instanced", true)
                .setBoolean("Clones", true)
                .setInt("Shape", 0)
                .setBoolean("KeptSharp", false)
                .setBoolean("MayBeGround", set.mayBeGround)
                .setMatrix("PositionChange", history.camera().motion().zoom)
                .setMatrix("ShapeChange", history.camera().now().viewProjection);
        redraw.drawClones(set.geometries.get(0), streams.buffers(null), set.geometries.size(), target);
    }

    /** Draws each shader that a mesh can need, but for instances that are skinned. */
    void warmUp(RenderTarget target) {
        // The engine zeroes a matrix that a draw leaves out, and then skips an upload of its old value.
        pass.setMatrix("FirstPlacement", Matrix4f.IDENTITY)
                .setMatrix("SecondPlacement", Matrix4f.IDENTITY)
                .setMatrix("PositionChange", Matrix4f.IDENTITY)
                .setMatrix("ShapeChange", Matrix4f.IDENTITY);
        setBones(0)
                .setBoolean("Instanced", false)
                .setInt("Shape", CHANGING)
                .keep()
                .draw(target);
        warmUpShapes(target);
        if (canInstance) {
            pass.setBoolean("Instanced", true);
            warmUpShapes(target);
        }
        pass.setBoolean("Instanced", false);
        boneArrays.warmUp(bones -> {
            setBones(bones);
            warmUpShapes(target);
        });
    }

    private void warmUpShapes(RenderTarget target) {
        pass.setInt("Shape", 0).keep().draw(target);
        pass.setInt("Shape", MORPHED).keep().draw(target);
    }

    /** A road that moves passes beneath what stands on it, but a card that slides passes over the table. */
    private boolean mayBeGround(Geometry geometry, List<Geometry> members) {
        for (int i = 0; i < members.size(); i++) {
            if (history.camera().spansTheView(members.get(i))) {
                return true;
            }
        }
        return members.isEmpty() && history.camera().spansTheView(geometry);
    }

    /** A group's members bring their whole velocity, along the world's axes. */
    private void setMatrices(SpatialHistory drawn, Redrawn kind, boolean grouped) {
        if (kind == Redrawn.SPINNERS) {
            pass.setMatrix(
                            "PositionChange",
                            grouped ? Matrix4f.ZERO : history.spatials().valueOf(drawn, kind, change))
                    .setMatrix("ShapeChange", grouped ? Matrix4f.IDENTITY : Matrix4f.ZERO);
            return;
        }
        Matrix4f viewProjection = history.camera().now().viewProjection;
        pass.setMatrix("PositionChange", history.spatials().clipChangeOf(drawn, !grouped, change))
                .setMatrix("ShapeChange", grouped ? viewProjection : viewProjection.mult(drawn.world, placement));
    }

    private void setBones(@Nullable BoneHistory bones) {
        setBones(bones == null ? 0 : bones.now().length);
        if (bones != null) {
            pass.setArray("BoneMatrices", bones.now()).setArray("BoneChanges", bones.change());
        }
    }

    private Pass setBones(int count) {
        int length = boneArrays.lengthFor(count);
        return pass.setInt("NumberOfBones", length)
                .setBoolean("HasBoneChanges", length > 0 && boneArrays.allFit(count));
    }
}
