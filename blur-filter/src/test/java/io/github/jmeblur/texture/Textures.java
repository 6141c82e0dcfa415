package io.github.jmeblur.texture;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.TextureBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;

/** Shorthands for the tests of texture blur. */
final class Textures {
    private Textures() {}

    static TextureBlur blur(GlWindow gl, float sigma) {
        TextureBlur blur = new TextureBlur(gl.assets(), gl.renderManager());
        blur.setSigma(sigma);
        return blur;
    }

    /** What Unshaded makes of a texture, texel for pixel, with its alpha. */
    static Pixels shown(GlWindow gl, Texture2D texture) {
        int width = texture.getImage().getWidth();
        int height = texture.getImage().getHeight();
        View view = gl.offScreen(width, height);
        Material material = view.unshaded(ColorRGBA.White);
        material.setTexture("ColorMap", texture);
        view.gui().attachChild(new Geometry("picture", new Quad(width, height), material));
        Pixels pixels = view.render();
        gl.remove(view);
        return pixels;
    }
}
