package io.github.jmeblur.internal.motion;

import com.jme3.material.MatParam;
import com.jme3.material.MatParamOverride;
import com.jme3.math.Matrix4f;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pose of a mesh that is skinned in hardware, in this frame and the last. */
final class BoneHistory {
    private Matrix4f[] now;
    private Matrix4f[] last;

    BoneHistory(int count) {
        now = Stream.generate(Matrix4f::new).limit(count).toArray(Matrix4f[]::new);
        last = Stream.generate(Matrix4f::new).limit(count).toArray(Matrix4f[]::new);
    }

    /** The matrices that a geometry's vertex shader skins it with, or null if it does not. */
    static Matrix4f @Nullable [] bonesOf(Geometry geometry) {
        return geometry.getMesh().getBuffer(VertexBuffer.Type.HWBoneIndex) != null
                        && parameter(geometry, "NumberOfBones") != null
                        && parameter(geometry, "BoneMatrices") instanceof Matrix4f[] bones
                ? bones
                : null;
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

    /** As the engine finds it: the last override wins, even if it has no value. */
    private static @Nullable Object parameter(Geometry geometry, String name) {
        MatParam found = geometry.getMaterial().getParam(name);
        for (MatParamOverride override : geometry.getWorldMatParamOverrides().getArray()) {
            found = override.isEnabled() && override.getName().equals(name) ? override : found;
        }
        return found == null ? null : found.getValue();
    }
}
