package io.github.jmeblur.internal.glass;

import com.jme3.math.Matrix4f;
import com.jme3.scene.Geometry;
import com.jme3.texture.FrameBuffer;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.DrawState;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.gaussian.BlurPlan;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The members of a group that have one z, and the blurs that were taken for them before the first was drawn. */
final class GroupLayer implements GlassGroup.Visitor {
    /** Margins and downsamples take a blur about this many sigmas past its glass. */
    private static final double REACH_IN_SIGMAS = 3;

    private final DrawState state;
    private final int sizeLimit;
    private final MeshBoundsCache meshBounds;
    private final ScreenBounds screenBounds = new ScreenBounds();
    private final RegionMerger merger = new RegionMerger();
    private final Matrix4f worldViewProjection = new Matrix4f();
    private final Area view = new Area();

    /** The members that have yet to be drawn, and the share of each. */
    private final IdentityHashMap<Geometry, Share> waiting = new IdentityHashMap<>();

    private final List<Share> shares = new ArrayList<>();
    private int shareCount;

    private @Nullable GlassGroup group;
    private @Nullable BackdropRenderer backdrop;
    private @Nullable FrameBuffer buffer;
    private int generation;

    /** One blur, for all the members that have the same plan. */
    static final class Share {
        final Regions regions = new Regions();
        final BlurredBackdrop blurred = new BlurredBackdrop();
        BlurPlan plan;

        Share(BlurPlan plan) {
            this.plan = plan;
        }
    }

    GroupLayer(DrawState state, MeshBoundsCache meshBounds, int sizeLimit) {
        this.meshBounds = meshBounds;
        this.state = state;
        this.sizeLimit = sizeLimit;
    }

    /** Finds the members and draws their blurs. */
    void take(GlassGroup newGroup, MemberIndex members, float z, BackdropRenderer newBackdrop) {
        clear();
        backdrop = newBackdrop;
        group = newGroup;
        generation = newGroup.generation();
        buffer = state.buffer();
        view.set(state.view());
        members.forEachMember(newGroup, z, this);
        for (int i = 0; i < shareCount; i++) {
            Share share = shares.get(i);
            merger.merge(share.regions, REACH_IN_SIGMAS * share.plan.spec().sigma());
            newBackdrop.blurAndKeep(share.plan, share.regions, state, share.blurred);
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
            Share share = shareFor(glass.planFor(view, sizeLimit));
            share.regions.add().set(screenBounds.read(glass.settings(), rectangle));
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
    Share claim(Geometry geometry) {
        return isOpen() && Objects.equals(buffer, state.buffer()) && view.isSameAs(state.view())
                ? waiting.remove(geometry)
                : null;
    }

    void clear() {
        for (int i = 0; i < shareCount && backdrop != null; i++) {
            backdrop.giveBack(shares.get(i).blurred);
        }
        backdrop = null;
        // Clearing takes as long as the map has ever been large.
        if (!waiting.isEmpty()) {
            waiting.clear();
        }
        shareCount = 0;
        group = null;
        buffer = null;
    }

    private Share shareFor(BlurPlan plan) {
        for (int i = 0; i < shareCount; i++) {
            if (shares.get(i).plan.spec().equals(plan.spec())) {
                return shares.get(i);
            }
        }
        if (shareCount == shares.size()) {
            shares.add(new Share(plan));
        }
        Share share = shares.get(shareCount++);
        share.plan = plan;
        share.regions.clear();
        return share;
    }
}
