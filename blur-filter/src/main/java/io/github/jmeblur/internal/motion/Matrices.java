package io.github.jmeblur.internal.motion;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;

/** Arithmetic that the engine's matrices lack. */
final class Matrices {
    private Matrices() {}

    /** The store must not be the first matrix. */
    static Matrix4f difference(Matrix4f now, Matrix4f last, float scale, Matrix4f store) {
        store.set(last).multLocal(-1);
        store.addLocal(now);
        store.multLocal(scale);
        return store;
    }

    /** The matrix that takes the cross product of this vector with another. */
    static Matrix4f crossing(Vector3f vector, Matrix4f store) {
        store.zero();
        store.m21 = vector.x;
        store.m02 = vector.y;
        store.m10 = vector.z;
        store.m12 = -vector.x;
        store.m20 = -vector.y;
        store.m01 = -vector.z;
        return store;
    }

    /** Replaces each column by its cross product with a vector, in far less time than a product of matrices takes. */
    static void crossColumns(Vector3f v, Matrix4f m) {
        m.set(
                v.y * m.m20 - v.z * m.m10,
                v.y * m.m21 - v.z * m.m11,
                v.y * m.m22 - v.z * m.m12,
                v.y * m.m23 - v.z * m.m13,
                v.z * m.m00 - v.x * m.m20,
                v.z * m.m01 - v.x * m.m21,
                v.z * m.m02 - v.x * m.m22,
                v.z * m.m03 - v.x * m.m23,
                v.x * m.m10 - v.y * m.m00,
                v.x * m.m11 - v.y * m.m01,
                v.x * m.m12 - v.y * m.m02,
                v.x * m.m13 - v.y * m.m03,
                0,
                0,
                0,
                0);
    }

    /**
     * A multiple of the cross product with an axis, plus one of the product taken twice. With the sine of an angle and
     * 1 less its cosine, that is the step by which the angle turns a point (Rodrigues' formula).
     */
    static Matrix4f roundAxis(Vector3f axis, double once, double twice, Matrix4f scratch, Matrix4f store) {
        crossing(axis, scratch).mult(scratch, store).multLocal((float) twice);
        scratch.multLocal((float) once);
        store.addLocal(scratch);
        return store;
    }

    /** The lengths of its axes. None is 0, so that they can be divided by. */
    static Vector3f scaleOf(Matrix4f m, Vector3f store) {
        return store.set(length(m.m00, m.m10, m.m20), length(m.m01, m.m11, m.m21), length(m.m02, m.m12, m.m22));
    }

    /** The matrix with no scale and no translation. Its determinant is 1, or -1 if it mirrors. */
    static Matrix4f axesOf(Matrix4f m, Matrix4f store) {
        float x = 1 / length(m.m00, m.m10, m.m20);
        float y = 1 / length(m.m01, m.m11, m.m21);
        float z = 1 / length(m.m02, m.m12, m.m22);
        store.loadIdentity();
        store.m00 = m.m00 * x;
        store.m10 = m.m10 * x;
        store.m20 = m.m20 * x;
        store.m01 = m.m01 * y;
        store.m11 = m.m11 * y;
        store.m21 = m.m21 * y;
        store.m02 = m.m02 * z;
        store.m12 = m.m12 * z;
        store.m22 = m.m22 * z;
        return store;
    }

    /** Whether two matrices differ by more than a translation. */
    static boolean differInShape(Matrix4f a, Matrix4f b) {
        return a.m00 != b.m00
                || a.m01 != b.m01
                || a.m02 != b.m02
                || a.m10 != b.m10
                || a.m11 != b.m11
                || a.m12 != b.m12
                || a.m20 != b.m20
                || a.m21 != b.m21
                || a.m22 != b.m22;
    }

    /** The engine's own test takes -0 for another number. */
    static boolean isZero(Matrix4f matrix) {
        for (int i = 0; i < 16; i++) {
            if (matrix.get(i / 4, i % 4) != 0) {
                return false;
            }
        }
        return true;
    }

    private static float length(float x, float y, float z) {
        return (float) Math.sqrt(x * x + y * y + z * z + Float.MIN_NORMAL);
    }
}
