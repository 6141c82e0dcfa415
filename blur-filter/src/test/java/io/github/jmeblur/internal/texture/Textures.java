package io.github.jmeblur.internal.texture;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import io.github.jmeblur.TextureBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import java.nio.ByteBuffer;

/** Shorthands for the tests of texture blur. */
final class Textures {
    private Textures() {}

    static TextureBlur blur(GlWindow gl, float sigma) {
        TextureBlur blur = new TextureBlur(gl.assets(), gl.renderManager());
        blur.setSigma(sigma);
        return blur;
    }

    static Texture2D inRgb32f(Pixels picture) {
        int texels = picture.width() * picture.height();
        ByteBuffer data = BufferUtils.createByteBuffer(3 * texels * Float.BYTES);
        for (int i = 0; i < 3 * texels; i++) {
            data.putFloat(i * Float.BYTES, (float) picture.at(i / 3 % picture.width(), i / 3 / picture.width(), i % 3));
        }
        return new Texture2D(new Image(Format.RGB32F, picture.width(), picture.height(), data, ColorSpace.Linear));
    }

    /** What Unshaded makes of a texture, texel for pixel, with its alpha. */
    static Pixels shown(GlWindow gl, Texture2D texture) {
        return shown(
                gl, texture, texture.getImage().getWidth(), texture.getImage().getHeight(), Format.RGBA8);
    }

    static Pixels shown(GlWindow gl, Texture2D texture, int width, int height, Format format) {
        View view = gl.offScreen(width, height, format);
        Material material = view.unshaded(ColorRGBA.White);
        material.setTexture("ColorMap", texture);
        view.gui().attachChild(new Geometry("picture", new Quad(width, height), material));
        Pixels pixels = view.render();
        gl.remove(view);
        return pixels;
    }
}
