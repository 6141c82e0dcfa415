package io.github.jmeblur.internal.glass;

import com.jme3.math.Matrix4f;
import com.jme3.scene.Geometry;
import com.jme3.texture.FrameBuffer;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.DrawState;
import io.github.jmeblur.internal.engine.RegionMerger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The members of a group that have one z, and the blurs that were taken for them before the first was drawn. */
final class GroupLayer implements GlassGroup.Visitor {
    private final DrawState state;
    private final int sizeLimit;
    private final MeshBoundsCache meshBounds;
    private final ScreenBounds screenBounds = new ScreenBounds();
    private final RegionMerger merger = new RegionMerger();
    private final Matrix4f worldViewProjection = new Matrix4f();
    private final Area view = new Area();

    /** The members that have yet to be drawn, and the share of each. */
    private final IdentityHashMap<Geometry, Backdrop> waiting = new IdentityHashMap<>();

    private final List<Backdrop> shares = new ArrayList<>();
    private int shareCount;

    private @Nullable GlassGroup group;
    private @Nullable BackdropRenderer renderer;
    private @Nullable FrameBuffer buffer;
    private int generation;

    GroupLayer(DrawState state, MeshBoundsCache meshBounds, int sizeLimit) {
        this.meshBounds = meshBounds;
        this.state = state;
        this.sizeLimit = sizeLimit;
    }

    /** Finds the members and draws their blurs. */
    void take(GlassGroup newGroup, MemberIndex members, float z, BackdropRenderer newRenderer) {
        clear();
        renderer = newRenderer;
        group = newGroup;
        generation = newGroup.generation();
        buffer = state.buffer();
        view.set(state.view());
        members.forEachMember(newGroup, z, this);
        for (int i = 0; i < shareCount; i++) {
            Backdrop share = shares.get(i);
            share.merge(merger);
            newRenderer.blurAndKeep(share, state);
        }
    }

    @Override
    public void visit(Geometry geometry, boolean rectangle, Glass glass) {
        state.viewProjection()
                .mult(
                        geometry.isIgnoreTransform() ? Matrix4f.IDENTITY : geometry.getWorldMatrix(),
                        worldViewProjection);
        MeshBounds box = meshBounds.of(geometry.getMesh());
        if (box != null && screenBounds.locate(box, worldViewProjection, view)) {
            Backdrop share = shareFor(glass.planFor(view, sizeLimit));
            GlassSettings settings = glass.settings();
            share.want(screenBounds.read(settings, rectangle), settings, rectangle, box, worldViewProjection, view);
            waiting.put(geometry, share);
        }
    }

    /** Whether members are still to come, in this frame. */
    boolean isOpen() {
        if (group != null && (waiting.isEmpty() || group.generation() != generation)) {
            clear();
        }
        return group != null;
    }

    /** Hands a member its blur, once. Returns null for any other geometry. */
    @Nullable
    Backdrop claim(Geometry geometry) {
        return isOpen() && Objects.equals(buffer, state.buffer()) && view.isSameAs(state.view())
                ? waiting.remove(geometry)
                : null;
    }

    void clear() {
        for (int i = 0; i < shareCount && renderer != null; i++) {
            renderer.giveBack(shares.get(i));
        }
        renderer = null;
        // Clearing takes as long as the map has ever been large.
        if (!waiting.isEmpty()) {
            waiting.clear();
        }
        shareCount = 0;
        group = null;
        buffer = null;
    }

    private Backdrop shareFor(GlassPlan plan) {
        for (int i = 0; i < shareCount; i++) {
            if (shares.get(i).plan().isSameAs(plan)) {
                return shares.get(i);
            }
        }
        if (shareCount == shares.size()) {
            shares.add(new Backdrop(plan));
        }
        return shares.get(shareCount++).reset(plan);
    }
}
