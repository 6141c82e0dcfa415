package io.github.jmeblur.internal.motion;

import com.jme3.effect.ParticleEmitter;
import com.jme3.math.Matrix4f;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.filter.Shutter;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.scene.Groups;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a later filter how the translucent bucket moves. What the history has not seen is taken to be sharp. */
final class TranslucentMotion implements Shutter {
    private final MotionContext motion;
    private final SceneHistory history;
    private final VelocityBuffer buffer;
    private final Groups groups = new Groups();
    private @Nullable Image velocities;

    TranslucentMotion(MotionContext motion, SceneHistory history, VelocityBuffer buffer) {
        this.motion = motion;
        this.history = history;
        this.buffer = buffer;
    }

    void setVelocities(@Nullable Image image) {
        velocities = image;
    }

    @Override
    public double longestVelocity() {
        return motion.plan().longestVelocity();
    }

    @Override
    public double velocityScale() {
        return motion.velocityScale();
    }

    @Override
    public @Nullable Image velocities() {
        return velocities;
    }

    @Override
    public Pass setCameraMotion(Pass reader) {
        return buffer.withCameraMotion(reader)
                .setFloat("ObjectScale", motion.settings().objectScale.get());
    }

    @Override
    public boolean isCameraStill() {
        return history.camera().motion().isStill();
    }

    @Override
    public boolean isKeptSharp(Geometry geometry) {
        SpatialHistory known = history.spatials().find(geometry);
        return known == null || known.keptSharp;
    }

    @Override
    public boolean hasMovingParts(Geometry geometry) {
        SpatialHistory known = history.spatials().find(geometry);
        return known != null && (known.deforms() || hasMember(geometry, known, Redrawn.MOVERS));
    }

    @Override
    public Matrix4f changeOf(Geometry geometry, Matrix4f store) {
        SpatialHistory known = history.spatials().find(geometry);
        return known == null ? store.zero() : history.spatials().clipChangeOf(known, true, store);
    }

    @Override
    public float paceOf(Geometry emitter) {
        SpatialHistory known = history.spatials().find(emitter);
        return known == null || known.emitter == null ? 0 : known.emitter.pace();
    }

    @Override
    public void drawVelocities(List<Geometry> geometries, Image depth, Regions regions, RenderTarget target) {
        ObjectPass objects = buffer.beginLayer(depth, regions, target);
        for (int i = 0; i < geometries.size(); i++) {
            drawIfAmong(objects, geometries.get(i), Redrawn.MOVERS, target);
            drawIfAmong(objects, geometries.get(i), Redrawn.KEPT_SHARP, target);
        }
    }

    private void drawIfAmong(ObjectPass objects, Geometry geometry, Redrawn kind, RenderTarget target) {
        SpatialHistory known = history.spatials().find(geometry);
        if (known != null
                && !(geometry instanceof ParticleEmitter)
                && (known.isAmong(kind, known) || hasMember(geometry, known, kind))) {
            objects.draw(geometry, kind, true, target);
        }
    }

    private boolean hasMember(Geometry group, SpatialHistory drawn, Redrawn kind) {
        List<Geometry> members = groups.membersOf(group);
        boolean found = false;
        for (int i = 0; i < members.size() && !found; i++) {
            SpatialHistory member = history.spatials().find(members.get(i));
            found = member != null && member.isAmong(kind, drawn);
        }
        groups.forget();
        return found;
    }
}
