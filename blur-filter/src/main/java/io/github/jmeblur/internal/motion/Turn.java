package io.github.jmeblur.internal.motion;

import com.jme3.math.Matrix4f;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;

/** Measures the rotation between two matrices, along the model's own axes and whatever their scales. */
final class Turn {
    /** The sine of half of the angle, times the axis. */
    final Vector3f vector = new Vector3f();

    private final Matrix4f first = new Matrix4f();
    private final Matrix4f second = new Matrix4f();
    private final Matrix4f product = new Matrix4f();
    private final Quaternion rotation = new Quaternion();
    private float cosine;

    Turn measure(Matrix4f now, Matrix4f last) {
        vector.zero();
        cosine = 1;
        if (Matrices.differInShape(now, last)) {
            Matrix4f m = Matrices.axesOf(last, first).transposeLocal().mult(Matrices.axesOf(now, second), product);
            // No rotation leads to a mirror image, or from a model that has no size.
            if (m.determinant() > 0.5f) {
                rotation.fromRotationMatrix(m.m00, m.m01, m.m02, m.m10, m.m11, m.m12, m.m20, m.m21, m.m22);
                vector.set(rotation.getX(), rotation.getY(), rotation.getZ()).multLocal(rotation.getW() < 0 ? -1 : 1);
                cosine = Math.abs(rotation.getW());
            }
        }
        return this;
    }

    /** From 0 to half a turn. */
    double angle() {
        return 2 * Math.atan2(vector.length(), cosine);
    }

    /** The part of it that goes round an axis, up to half a turn either way. */
    double twistRound(Vector3f axis) {
        return 2 * Math.atan2(vector.dot(axis), cosine);
    }

    /**
     * Makes a change that runs along the chords of this turn run along their arcs, at their ends. That takes the
     * whole step for a screw motion, as a limb's is round its joint.
     */
    void bend(Matrix4f now, Matrix4f change) {
        double half = angle() / 2;
        if (half < 1e-3) {
            return;
        }
        Matrix4f axes = Matrices.axesOf(now, first);
        axes.multNormal(vector, vector).normalizeLocal().multLocal(axes.determinant());
        // The part across the axis is turned by half of the angle, and grows to the arc's length.
        Matrices.roundAxis(vector, half, 1 - half / Math.tan(half), first, second);
        change.addLocal(second.mult(change, product));
    }
}
