package io.github.jmeblur.internal.motion;

import com.jme3.math.Matrix4f;
import java.util.Arrays;
import java.util.stream.Stream;

/** The pose of a mesh that is skinned in hardware, in this frame and the last. */
final class BoneHistory {
    private Matrix4f[] now;
    private Matrix4f[] last;

    BoneHistory(int count) {
        now = Stream.generate(Matrix4f::new).limit(count).toArray(Matrix4f[]::new);
        last = Stream.generate(Matrix4f::new).limit(count).toArray(Matrix4f[]::new);
    }

    /** Takes the pose of a new frame, and returns whether it has changed. */
    boolean advance(Matrix4f[] bones) {
        Matrix4f[] oldest = last;
        last = now;
        now = oldest;
        for (int i = 0; i < now.length; i++) {
            now[i].set(bones[i]);
        }
        return !Arrays.equals(now, last);
    }

    Matrix4f[] now() {
        return now;
    }

    Matrix4f[] last() {
        return last;
    }
}
