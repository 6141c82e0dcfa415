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

    /** The engine's own test takes -0 for another number. */
    static boolean isZero(Matrix4f matrix) {
        for (int i = 0; i < 16; i++) {
            if (matrix.get(i / 4, i % 4) != 0) {
                return false;
            }
        }
        return true;
    }
}
