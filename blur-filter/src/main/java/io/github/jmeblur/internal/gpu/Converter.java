package io.github.jmeblur.internal.gpu;

import com.jme3.asset.AssetManager;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.IsolatedMaterial;
import io.github.jmeblur.internal.gaussian.BlurPasses;
import io.github.jmeblur.internal.settings.BlurSettings;

/** Convert.j3md, set up to draw one image. */
public final class Converter {
    private final IsolatedMaterial material;
    private final Sampler source;

    public Converter(AssetManager assets) {
        material = new IsolatedMaterial(assets, "Convert");
        source = new Sampler(material, "Source");
    }

    /** The material stretches the image over the viewport. */
    IsolatedMaterial of(Image image, SrgbConversion conversion) {
        source.show(image, false, EdgeMode.CLAMP);
        Uniforms.set(material, "Mapping", 1, 1, 0, 0);
        Uniforms.setLook(material, null);
        material.setBoolean("Premultiply", false);
        material.setBoolean("Straighten", false);
        material.setBoolean("Cropped", false);
        material.setInt("Fold", BlurPasses.NO_FOLD);
        material.setBoolean("Decode", conversion == SrgbConversion.DECODE);
        material.setBoolean("Encode", conversion == SrgbConversion.ENCODE);
        return material;
    }

    /** Says what the next draws go to. */
    public void drawTo(Format format) {
        material.setBoolean("WholeFloats", format == Format.RGBA32F);
    }

    /** Takes a region of texels within a transparent margin, and multiplies it by alpha if asked. */
    public IsolatedMaterial cropping(Image image, Area region, int padding, boolean premultiply) {
        of(image, SrgbConversion.NONE).setBoolean("Premultiply", premultiply);
        material.setBoolean("Cropped", true);
        material.setInt("Fold", BlurPasses.FOLD_CLAMP);
        setInTexels("Region", region.left, region.bottom, region.right, region.top, image);
        setInTexels("Picture", region.left + 0.5, region.bottom + 0.5, region.width() - 1, region.height() - 1, image);
        setInTexels(
                "Mapping",
                region.width() + 2.0 * padding,
                region.height() + 2.0 * padding,
                region.left - padding,
                region.bottom - padding,
                image);
        return material;
    }

    /** Divides by alpha if asked, and applies a look that leaves alpha alone. */
    public IsolatedMaterial finishing(Image image, boolean straighten, BlurSettings look, SrgbConversion conversion) {
        of(image, conversion).setBoolean("Straighten", straighten);
        Uniforms.setLook(material, look);
        return material;
    }

    private void setInTexels(String name, double x, double y, double z, double w, Image image) {
        Uniforms.setInTexels(material, name, x, y, z, w, image);
    }
}
