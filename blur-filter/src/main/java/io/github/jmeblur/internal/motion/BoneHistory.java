package io.github.jmeblur.internal.motion;

import com.jme3.math.Matrix4f;
import com.jme3.scene.Geometry;
import java.util.stream.Stream;

/** The pose of a mesh that is skinned in hardware. */
final class BoneHistory extends ShapeHistory {
    private final Probe probe = new Probe();
    private final Turn turn = new Turn();
    private final Matrix4f[] change;
    private Matrix4f[] now;
    private Matrix4f[] last;

    BoneHistory(int count) {
        now = zeros(count);
        last = zeros(count);
        change = zeros(count);
    }

    void advance(Geometry geometry, Matrix4f[] bones, Link link, CameraHistory camera) {
        Matrix4f[] oldest = last;
        last = now;
        now = oldest;
        double step = 0;
        for (int i = 0; i < now.length; i++) {
            if (!now[i].set(bones[i]).equals(last[i])) {
                step = Math.max(step, probe.measure(geometry, now[i], last[i]).longest());
            }
        }
        take(geometry, step, link, camera);
    }

    Matrix4f[] now() {
        return now;
    }

    Matrix4f[] change() {
        return change;
    }

    @Override
    void findChange(float rate) {
        for (int i = 0; i < now.length; i++) {
            Matrices.difference(now[i], last[i], rate, change[i]);
            turn.measure(now[i], last[i]).bend(now[i], change[i]);
        }
    }

    @Override
    void clearChange() {
        for (Matrix4f bone : change) {
            bone.zero();
        }
    }

    private static Matrix4f[] zeros(int count) {
        return Stream.generate(() -> new Matrix4f().zero()).limit(count).toArray(Matrix4f[]::new);
    }
}
