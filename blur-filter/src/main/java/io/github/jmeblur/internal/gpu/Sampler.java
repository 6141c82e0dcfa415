package io.github.jmeblur.internal.gpu;

import com.jme3.material.Material;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.EdgeMode;

/**
 * Our own way of sampling an image. The engine keeps filtering and wrapping on the texture, not the image, and applies
 * them at each bind, so the owner of the image never sees ours.
 */
public final class Sampler {
    private final Material material;
    private final String parameter;
    private final Texture2D texture = new Texture2D();

    public Sampler(Material material, String parameter) {
        this.material = material;
        this.parameter = parameter;
        texture.setAnisotropicFilter(1);
    }

    public void show(Image image, boolean bilinear, EdgeMode edge) {
        texture.setMinFilter(bilinear ? Texture.MinFilter.BilinearNoMipMaps : Texture.MinFilter.NearestNoMipMaps);
        texture.setMagFilter(bilinear ? Texture.MagFilter.Bilinear : Texture.MagFilter.Nearest);
        texture.setWrap(wrapFor(edge));
        texture.setImage(image);
        if (material.getParam(parameter) == null) {
            material.setTexture(parameter, texture);
        }
    }

    /** The engine binds every texture that a material has, and so would bring a freed image back. */
    public void hide() {
        material.clearParam(parameter);
    }

    public static Texture.WrapMode wrapFor(EdgeMode edge) {
        return switch (edge) {
            case CLAMP -> Texture.WrapMode.EdgeClamp;
            case MIRROR -> Texture.WrapMode.MirroredRepeat;
            case REPEAT -> Texture.WrapMode.Repeat;
        };
    }
}
