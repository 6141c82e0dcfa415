package io.github.jmeblur.internal.motion;

import com.jme3.effect.ParticleEmitter;
import com.jme3.math.Matrix4f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import io.github.jmeblur.internal.scene.Drawing;
import io.github.jmeblur.internal.scene.Groups;
import io.github.jmeblur.internal.scene.KeptSharp;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The histories of what one view draws, and of the nodes above that, which lend their motion to what is new. */
final class SpatialHistories {
    /** Spatials are equal only to themselves. */
    private final Map<Spatial, SpatialHistory> histories = new WeakHashMap<>();

    private final CameraHistory camera;
    private final Trajectory.Scratch scratch = new Trajectory.Scratch();
    private final Matrix4f geometryMatrix = new Matrix4f();
    private final Matrix4f nodeMatrix = new Matrix4f();
    private final Matrix4f product = new Matrix4f();
    private long moment;
    private long visit;
    private float gamesPace;

    SpatialHistories(CameraHistory camera) {
        this.camera = camera;
    }

    /** The game's pace is how many of its seconds pass in one of the player's. */
    void beginFrame(Link link, float newGamesPace) {
        gamesPace = link == Link.FOLLOWS ? newGamesPace : 0;
        visit++;
        moment += link == Link.HELD ? 0 : link == Link.FOLLOWS ? 1 : 2;
    }

    /** Null if it has not been visited in this frame. */
    @Nullable
    SpatialHistory find(Spatial spatial) {
        SpatialHistory history = histories.get(spatial);
        return history != null && history.visit == visit ? history : null;
    }

    /** Before a frame begins: whether a geometry has gone about as far as the camera since the last. */
    boolean cameAlong(Geometry geometry) {
        SpatialHistory history = find(geometry);
        Matrix4f now = geometry.getWorldMatrix();
        return history != null
                && camera.cameAlong(
                        now.m03 - history.world.m03, now.m13 - history.world.m13, now.m23 - history.world.m23);
    }

    /** Takes a queued geometry. Returns null if it has been taken already: a scene may be attached twice. */
    @Nullable
    SpatialHistory visit(Geometry geometry) {
        SpatialHistory history = of(geometry);
        if (history.visit == visit) {
            return null;
        }
        history.advanceShape(geometry, linkOf(history), camera);
        Matrix4f world = Drawing.worldOf(geometry);
        advance(geometry, history, world, Drawing.usesWorldMatrix(geometry));
        return history;
    }

    /** Takes a queued geometry whose particles, if it has any, are smeared by their own velocities. */
    void visitWithParticles(Geometry geometry) {
        SpatialHistory history = of(geometry);
        if (history.visit != visit && geometry instanceof ParticleEmitter emitter) {
            history.emitter = history.emitter == null ? new EmitterClock() : history.emitter;
            history.emitter.advance(emitter, linkOf(history), camera.seconds(), gamesPace);
        }
        visit(geometry);
    }

    /** Takes a geometry that another draws for it. */
    SpatialHistory visitMember(Geometry member, Geometry group) {
        SpatialHistory history = of(member);
        if (history.visit != visit) {
            advance(member, history, Groups.worldOf(member, group, geometryMatrix), true);
        }
        return history;
    }

    /** What a draw of some kind shows at each point of a model: its velocity, or the label of its sweep. */
    Matrix4f valueOf(SpatialHistory history, Redrawn kind, Matrix4f store) {
        return kind == Redrawn.SPINNERS && history.sweep != null
                ? history.sweep.label(store)
                : history.velocity(camera.motion(), scratch.spin, store);
    }

    /** From a point of a model to the change of its clip position in a second: by the zoom, and by its velocity. */
    Matrix4f clipChangeOf(SpatialHistory history, boolean withVelocity, Matrix4f store) {
        Matrix4f viewProjection = camera.now().viewProjection;
        camera.motion().zoom.mult(viewProjection.mult(history.world, product), store);
        if (withVelocity) {
            store.addLocal(viewProjection.mult(valueOf(history, Redrawn.MOVERS, product), product));
        }
        return store;
    }

    void clear() {
        // Clearing takes as long as the map has ever been large.
        if (!histories.isEmpty()) {
            histories.clear();
        }
    }

    private SpatialHistory visitNode(Node node) {
        SpatialHistory history = of(node);
        if (history.visit != visit) {
            advance(node, history, null, true);
        }
        return history;
    }

    /** A node has no matrix of its own. */
    private void advance(Spatial spatial, SpatialHistory history, @Nullable Matrix4f matrix, boolean carried) {
        SpatialHistory parent = spatial.getParent() == null ? null : visitNode(spatial.getParent());
        Matrix4f world = matrix == null ? Drawing.matrixOf(spatial.getWorldTransform(), nodeMatrix) : matrix;
        switch (linkOf(history)) {
            case BROKEN -> history.begin(world, moment, carried ? parent : null, scratch);
            case FOLLOWS -> history.follow(spatial, world, camera, scratch);
            default -> history.world.set(world);
        }
        history.keptSharp = (parent != null && parent.keptSharp) || KeptSharp.isMarked(spatial);
        history.sweep = null;
        history.creeps = false;
        history.moment = moment;
        history.visit = visit;
    }

    private Link linkOf(SpatialHistory history) {
        return history.moment == moment ? Link.HELD : history.moment == moment - 1 ? Link.FOLLOWS : Link.BROKEN;
    }

    private SpatialHistory of(Spatial spatial) {
        return histories.computeIfAbsent(spatial, unknown -> new SpatialHistory());
    }
}
