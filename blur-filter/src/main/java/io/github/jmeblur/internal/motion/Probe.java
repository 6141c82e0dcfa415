package io.github.jmeblur.internal.motion;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;

/** Measures a step between two matrices, at a model's centre and two opposite corners, so that a flip counts too. */
final class Probe {
    /** From a point of the model to its step. */
    final Matrix4f difference = new Matrix4f();

    /** These two are in the model. */
    final Vector3f centre = new Vector3f();

    final Vector3f extent = new Vector3f();
    final Vector3f atCentre = new Vector3f();
    private final Vector3f corner = new Vector3f();
    private double longest;

    /** Of the box round a bound. With none, that of a small one. */
    static Vector3f extentOf(@Nullable BoundingVolume bound, Vector3f store) {
        return bound instanceof BoundingBox box
                ? box.getExtent(store)
                : store.set(1, 1, 1).multLocal(bound instanceof BoundingSphere sphere ? sphere.getRadius() : 1);
    }

    /** A node counts as a small box. */
    Probe measure(Spatial spatial, Matrix4f now, Matrix4f last) {
        BoundingVolume bound = spatial instanceof Geometry geometry ? geometry.getModelBound() : null;
        extentOf(bound, extent);
        centre.set(bound == null ? Vector3f.ZERO : bound.getCenter());
        Matrices.difference(now, last, 1, difference).mult(centre, atCentre);
        difference.multNormal(extent, corner);
        longest = Math.sqrt(atCentre.lengthSquared() + corner.lengthSquared() + 2 * Math.abs(atCentre.dot(corner)));
        return this;
    }

    double longest() {
        return longest;
    }

    /** Whether it is under a share of another step, at the centre or at the corners. */
    boolean isUnder(double share, Probe other) {
        return longest < share * other.longest || atCentre.length() < share * other.atCentre.length();
    }
}
