package io.github.jmeblur.internal.gpu;

import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector4f;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.settings.BlurSettings;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets material parameters every frame without the boxing that the engine's setters cause. */
public final class Uniforms {
    private Uniforms() {}

    public static Vector4f[] newVectors(int count) {
        return Stream.generate(Vector4f::new).limit(count).toArray(Vector4f[]::new);
    }

    public static void set(Material material, String name, double x, double y, double z, double w) {
        MatParam parameter = material.getParam(name);
        if (parameter == null) {
            material.setVector4(name, new Vector4f());
            parameter = material.getParam(name);
        }
        ((Vector4f) parameter.getValue()).set((float) x, (float) y, (float) z, (float) w);
    }

    /** Sets two pairs of texture coordinates, given in texels of an image. */
    public static void setInTexels(
            Material material, String name, double x, double y, double z, double w, Image image) {
        double across = image.getWidth();
        double up = image.getHeight();
        set(material, name, x / across, y / up, z / across, w / up);
    }

    /** Sets what Look.glsllib reads. A look that would change nothing is left out of the shader. */
    public static void setLook(Material material, @Nullable BlurSettings settings) {
        material.setBoolean("Look", settings != null && settings.hasLook());
        if (settings == null) {
            return;
        }
        ColorRGBA tint = settings.tint.get();
        set(material, "Tint", tint.r, tint.g, tint.b, tint.a);
        set(material, "Finish", settings.saturation.get(), settings.noise.get() / 255, 0, 0);
    }
}
