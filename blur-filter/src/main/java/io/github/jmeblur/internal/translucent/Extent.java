package io.github.jmeblur.internal.translucent;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.scene.Drawing;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/** Finds where a thing can be on screen, how far away, and how fast, from a box round it in the model's space. */
final class Extent {
    /** A mesh with no more is measured, since games that rewrite small meshes often leave the bound as it was. */
    private static final int MOST_MEASURED = 256;

    /** What a shader bends or bones move may leave its bound. It is given so many times the size. */
    private static final float SLACK = 2;

    /** Particles that cover less than this share of their box's largest side seldom overlap. */
    private static final double SPARSE = 0.5;

    private final Vector3f least = new Vector3f();
    private final Vector3f most = new Vector3f();
    private final Vector3f point = new Vector3f();
    private final Vector3f half = new Vector3f();
    private final Vector4f clip = new Vector4f();
    private final Vector4f change = new Vector4f();
    private final Matrix4f toClip = new Matrix4f();
    private final Matrix4f toView = new Matrix4f();
    private final Vector4f onScreen = new Vector4f();
    private boolean unbounded;

    /** In pixels, round the box. */
    private double margin;

    /** Of the particles' quads together, in the model's space. */
    private double particleArea;

    /** Along the view, after {@link #project}. */
    double nearest;

    double farthest;

    /** The largest change of place on screen in a second, in pixels, of what moves with the model. */
    double speed;

    /** Of the particles, in the model's space. */
    double particleSpeed;

    /** @param keepsShape whether its shader leaves the vertices where the mesh has them */
    void ofMesh(Geometry geometry, boolean keepsShape) {
        begin();
        Mesh mesh = geometry.getMesh();
        boolean instanced = Drawing.isInstanced(geometry);
        // No bound says how wide a point is.
        unbounded = mesh.getMode() == Mesh.Mode.Points;
        if (instanced || !measure(mesh.getBuffer(VertexBuffer.Type.Position))) {
            unbounded |= geometry.getCullHint() == Spatial.CullHint.Never;
            include(instanced ? geometry.getWorldBound() : mesh.getBound());
        }
        if (!keepsShape) {
            float extra = (SLACK - 1) / 2 * least.distance(most);
            least.subtractLocal(extra, extra, extra);
            most.addLocal(extra, extra, extra);
        }
    }

    /** Returns whether the thing has any particles. */
    boolean ofParticles(Particles particles, int slots, Thing thing) {
        begin();
        boolean points = Particles.arePoints(thing.geometry);
        for (int slot = 0; slot < slots; slot++) {
            if (particles.loadPlace(slot) && particles.isIn(thing)) {
                Vector3f right = points ? Vector3f.ZERO : particles.right;
                Vector3f up = particles.up;
                half.set(sum(right.x, up.x), sum(right.y, up.y), sum(right.z, up.z));
                include(particles.centre, half);
                particleArea += 4 * Math.sqrt((double) right.lengthSquared() * up.lengthSquared());
                margin = Math.max(margin, points ? particles.right.x / 2 : 0);
                particleSpeed = Math.max(particleSpeed, particles.velocity.lengthSquared());
            }
        }
        particleSpeed = Math.sqrt(particleSpeed);
        return least.x <= most.x;
    }

    /** Of the particles that were measured last. */
    boolean isSparse() {
        point.set(most).subtractLocal(least);
        return particleArea < SPARSE * Math.max(point.x * point.y, point.z * Math.max(point.x, point.y));
    }

    /** Puts what the box covers in the area. The change is as {@code Shutter.changeOf} gives it. */
    void project(Geometry geometry, Camera camera, Matrix4f positionChange, TranslucentPlan plan, Area area) {
        camera.getViewProjectionMatrix().mult(Drawing.worldOf(geometry), toClip);
        camera.getViewMatrix().mult(Drawing.worldOf(geometry), toView);
        nearest = unbounded ? 0 : Double.POSITIVE_INFINITY;
        farthest = unbounded ? Double.POSITIVE_INFINITY : 0;
        speed = 0;
        onScreen.set(Float.MAX_VALUE, Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE);
        boolean anywhere = unbounded;
        for (int i = 0; i < 8; i++) {
            point.set(
                    (i & 1) == 0 ? least.x : most.x, (i & 2) == 0 ? least.y : most.y, (i & 4) == 0 ? least.z : most.z);
            anywhere |= !projectCorner(positionChange, plan);
        }
        nearest = Math.max(nearest, camera.getFrustumNear());
        farthest = Math.min(Math.max(farthest, nearest), camera.getFrustumFar());
        if (anywhere) {
            area.set(0, 0, plan.width(), plan.height());
            speed = positionChange.equals(Matrix4f.ZERO) ? 0 : Double.POSITIVE_INFINITY;
        } else {
            area.cover(onScreen.x, onScreen.y, onScreen.z, onScreen.w, plan.width(), plan.height())
                    .grow(margin + 1, plan.width(), plan.height());
        }
    }

    /** Returns false if it lies behind the camera, where a projection says nothing. */
    private boolean projectCorner(Matrix4f positionChange, TranslucentPlan plan) {
        double distance = -(toView.m20 * point.x + toView.m21 * point.y + toView.m22 * point.z + toView.m23);
        nearest = distance < nearest ? distance : nearest;
        farthest = distance > farthest ? distance : farthest;
        positionChange.mult(clip.set(point.x, point.y, point.z, 1), change);
        toClip.mult(clip, clip);
        if (!(clip.w > 0)) {
            return false;
        }
        float x = clip.x / clip.w;
        float y = clip.y / clip.w;
        double across = (change.x - x * change.w) / clip.w * plan.width();
        double up = (change.y - y * change.w) / clip.w * plan.height();
        speed = Math.max(speed, Math.sqrt(across * across + up * up));
        x = (x + 1) / 2 * plan.width();
        y = (y + 1) / 2 * plan.height();
        onScreen.set(
                Math.min(onScreen.x, x), Math.min(onScreen.y, y), Math.max(onScreen.z, x), Math.max(onScreen.w, y));
        return true;
    }

    private void begin() {
        least.set(Vector3f.POSITIVE_INFINITY);
        most.set(Vector3f.NEGATIVE_INFINITY);
        unbounded = false;
        margin = 0;
        particleSpeed = 0;
        particleArea = 0;
    }

    private boolean measure(@Nullable VertexBuffer buffer) {
        if (buffer == null
                || !(buffer.getData() instanceof FloatBuffer positions)
                || buffer.getNumComponents() != 3
                || buffer.getStride() != 0
                || positions.limit() > 3 * MOST_MEASURED) {
            return false;
        }
        for (int i = 0; i + 2 < positions.limit(); i += 3) {
            include(point.set(positions.get(i), positions.get(i + 1), positions.get(i + 2)), Vector3f.ZERO);
        }
        return true;
    }

    private void include(@Nullable BoundingVolume bound) {
        if (bound instanceof BoundingBox box) {
            include(box.getCenter(), box.getExtent(half));
        } else if (bound instanceof BoundingSphere sphere) {
            include(sphere.getCenter(), half.set(1, 1, 1).multLocal(sphere.getRadius()));
        } else {
            unbounded = true;
        }
    }

    private void include(Vector3f centre, Vector3f extent) {
        least.set(
                Math.min(least.x, centre.x - extent.x),
                Math.min(least.y, centre.y - extent.y),
                Math.min(least.z, centre.z - extent.z));
        most.set(
                Math.max(most.x, centre.x + extent.x),
                Math.max(most.y, centre.y + extent.y),
                Math.max(most.z, centre.z + extent.z));
    }

    private static float sum(float first, float second) {
        return Math.abs(first) + Math.abs(second);
    }
}
