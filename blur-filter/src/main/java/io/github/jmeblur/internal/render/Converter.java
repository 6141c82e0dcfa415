package io.github.jmeblur.internal.render;

import com.jme3.asset.AssetManager;
import com.jme3.texture.Image;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.engine.IsolatedMaterial;
import io.github.jmeblur.internal.settings.BlurSettings;

/** Convert.j3md, set up to draw one image. */
public final class Converter {
    private final IsolatedMaterial material;
    private final ImageView source;

    public Converter(AssetManager assets) {
        material = new IsolatedMaterial(assets, "Convert");
        source = new ImageView(material, "Source");
    }

    /** The material stretches the image over the viewport. */
    IsolatedMaterial of(Image image, Conversion conversion) {
        source.show(image, false, EdgeMode.CLAMP);
        Uniforms.set(material, "Mapping", 1, 1, 0, 0);
        Uniforms.setLook(material, null);
        material.setBoolean("Premultiply", false);
        material.setBoolean("Straighten", false);
        material.setBoolean("Decode", conversion == Conversion.DECODE);
        material.setBoolean("Encode", conversion == Conversion.ENCODE);
        return material;
    }

    /** Multiplies by alpha, within a transparent margin of so many texels. */
    public IsolatedMaterial premultiplying(Image image, int padding) {
        of(image, Conversion.NONE).setBoolean("Premultiply", true);
        double across = (double) padding / image.getWidth();
        double up = (double) padding / image.getHeight();
        Uniforms.set(material, "Mapping", 1 + 2 * across, 1 + 2 * up, -across, -up);
        return material;
    }

    /** Divides by alpha, and applies a look that leaves alpha alone. */
    public IsolatedMaterial straightening(Image image, BlurSettings look, Conversion conversion) {
        of(image, conversion).setBoolean("Straighten", true);
        Uniforms.setLook(material, look);
        return material;
    }
}
