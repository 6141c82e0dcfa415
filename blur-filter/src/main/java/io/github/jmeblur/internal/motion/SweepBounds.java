package io.github.jmeblur.internal.motion;

import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import java.nio.FloatBuffer;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;

/** Finds how far a spinning mesh reaches: round its axis, along it, and on screen. */
final class SweepBounds {
    /** In pixels: for multisampling, and for samples that are filtered. */
    private static final int MARGIN = 3;

    /** The longest step between two angles at which the corners are looked at. */
    private static final double STEP = Math.PI / 8;

    private final Map<Mesh, Reach> reaches = new WeakHashMap<>();
    private final Vector3f[] corners = Stream.generate(Vector3f::new).limit(8).toArray(Vector3f[]::new);
    private final Vector3f extent = new Vector3f();
    private final Vector3f across = new Vector3f();
    private final Vector3f ahead = new Vector3f();
    private final Vector3f point = new Vector3f();

    /** The furthest vertex from the centre of a box. A wheel's is much nearer than the box's corners. */
    private static final class Reach {
        final Vector3f extent = new Vector3f(Vector3f.NAN);
        float distance;
    }

    /** Sets the cylinder of a sweep that has its axis and hub. The matrix leads from the model to view space. */
    void fitCylinder(Sweep sweep, Mesh mesh, Matrix4f matrix) {
        BoundingVolume bound = mesh.getBound();
        Probe.extentOf(bound, extent);
        sweep.radius = 0;
        sweep.low = Double.POSITIVE_INFINITY;
        sweep.high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < corners.length; i++) {
            point.set(2 * (i & 1) - 1, (i & 2) - 1, (i & 4) / 2f - 1).multLocal(extent);
            matrix.mult(point.addLocal(bound.getCenter()), corners[i]).subtractLocal(sweep.hub);
            double along = split(corners[i], sweep.axis);
            sweep.low = Math.min(sweep.low, along);
            sweep.high = Math.max(sweep.high, along);
            sweep.radius = Math.max(sweep.radius, across.length());
        }
        Vector3f scale = Matrices.scaleOf(matrix, point);
        double reach = Math.max(scale.x, Math.max(scale.y, scale.z)) * reachOf(mesh);
        split(matrix.mult(bound.getCenter(), point).subtractLocal(sweep.hub), sweep.axis);
        sweep.radius = Math.min(sweep.radius, across.length() + reach);
        sweep.innerRadius = Math.max(across.length() - reach, 0);
    }

    /** Sets the area of the sweep that was fitted last. */
    void fitArea(Sweep sweep, Matrix4f projection, int width, int height) {
        double angle = Math.min(sweep.angle, Math.PI);
        int steps = (int) Math.ceil(2 * angle / STEP);
        double minX = Double.POSITIVE_INFINITY;
        double minY = minX;
        double maxX = -minX;
        double maxY = -minX;
        for (Vector3f corner : corners) {
            float along = split(corner, sweep.axis);
            float distance = across.length();
            // A corner beyond the cylinder is brought in to it, and then stands for the rim on either side.
            double kept = Math.min(1, sweep.radius / Math.max(distance, Float.MIN_NORMAL));
            double rim = Math.acos(kept);
            double reach = angle + rim;
            double grown = kept / Math.cos(STEP / 2);
            int count = steps + (int) Math.ceil(2 * rim / STEP);
            sweep.axis.cross(across, ahead);
            for (int i = 0; i <= count; i++) {
                double turned = reach * (2.0 * i / count - 1);
                point.scaleAdd(along, sweep.axis, sweep.hub);
                point.scaleAdd((float) (grown * Math.cos(turned)), across, point);
                point.scaleAdd((float) (grown * Math.sin(turned)), ahead, point);
                float w = projection.multProj(point, point);
                if (!(w > 0)) {
                    sweep.area.set(0, 0, width, height);
                    return;
                }
                minX = Math.min(minX, point.x / w);
                maxX = Math.max(maxX, point.x / w);
                minY = Math.min(minY, point.y / w);
                maxY = Math.max(maxY, point.y / w);
            }
        }
        sweep.area
                .cover(
                        (minX + 1) * width / 2,
                        (minY + 1) * height / 2,
                        (maxX + 1) * width / 2,
                        (maxY + 1) * height / 2,
                        width,
                        height)
                .grow(MARGIN, width, height);
    }

    void release() {
        reaches.clear();
    }

    /** Returns the part of a vector that lies along an axis, and keeps the part across it. */
    private float split(Vector3f vector, Vector3f axis) {
        float along = vector.dot(axis);
        across.scaleAdd(-along, axis, vector);
        return along;
    }

    private float reachOf(Mesh mesh) {
        Reach reach = reaches.computeIfAbsent(mesh, unknown -> new Reach());
        if (!reach.extent.equals(extent)) {
            reach.extent.set(extent);
            reach.distance = measure(mesh);
        }
        return reach.distance;
    }

    private float measure(Mesh mesh) {
        VertexBuffer buffer = mesh.getBuffer(VertexBuffer.Type.Position);
        if (buffer == null || buffer.getNumComponents() != 3 || !(buffer.getData() instanceof FloatBuffer positions)) {
            return extent.length();
        }
        Vector3f centre = mesh.getBound().getCenter();
        float furthest = 0;
        for (int i = 0; i + 3 <= positions.limit(); i += 3) {
            point.set(positions.get(i), positions.get(i + 1), positions.get(i + 2));
            furthest = Math.max(furthest, point.distanceSquared(centre));
        }
        return (float) Math.sqrt(furthest);
    }
}
