package io.github.jmeblur.panel;

import com.jme3.asset.AssetManager;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.TechniqueDef;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.internal.Checks;
import io.github.jmeblur.internal.glass.Glass;
import io.github.jmeblur.internal.settings.GlassSettings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Frosted glass for any mesh. As with every see-through material, put the geometry in the {@code Transparent} or
 * {@code Gui} bucket, so that it is drawn after what lies behind it.
 */
public class FrostedMaterial extends Material implements FrostedGlass {
    private GlassSettings settings = new GlassSettings();
    private Glass glass = new Glass(settings);

    /** For loading only. */
    public FrostedMaterial() {}

    /**
     * Creates clear glass of sigma 8.
     *
     * @param assets loads the shaders
     */
    public FrostedMaterial(AssetManager assets) {
        super(Checks.notNull("assetManager", assets, "an asset manager"), "MatDefs/JmeBlur/Glass.j3md");
        setTransparent(true);
        getAdditionalRenderState().setBlendMode(BlendMode.PremultAlpha);
    }

    @Override
    public float getSigma() {
        return settings.sigma.get();
    }

    @Override
    public void setSigma(float sigma) {
        settings.sigma.set(sigma);
    }

    @Override
    public int getReferenceHeight() {
        return settings.referenceHeight.get();
    }

    @Override
    public void setReferenceHeight(int referenceHeight) {
        settings.referenceHeight.set(referenceHeight);
    }

    @Override
    public BlurKernel getKernel() {
        return settings.kernel.get();
    }

    @Override
    public void setKernel(BlurKernel kernel) {
        settings.kernel.set(kernel);
    }

    @Override
    public BlurQuality getQuality() {
        return settings.quality.get();
    }

    @Override
    public void setQuality(BlurQuality quality) {
        settings.quality.set(quality);
    }

    @Override
    public ColorRGBA getTint() {
        return settings.tint.get().clone();
    }

    @Override
    public void setTint(ColorRGBA tint) {
        settings.tint.set(tint);
    }

    @Override
    public float getSaturation() {
        return settings.saturation.get();
    }

    @Override
    public void setSaturation(float saturation) {
        settings.saturation.set(saturation);
    }

    @Override
    public float getNoise() {
        return settings.noise.get();
    }

    @Override
    public void setNoise(float noise) {
        settings.noise.set(noise);
    }

    @Override
    public float getCornerRadius() {
        return settings.cornerRadius.get();
    }

    @Override
    public void setCornerRadius(float cornerRadius) {
        settings.cornerRadius.set(cornerRadius);
    }

    @Override
    public @Nullable Texture2D getMask() {
        return settings.mask.get();
    }

    @Override
    public void setMask(@Nullable Texture2D mask) {
        settings.mask.set(mask);
    }

    @Override
    public float getOpacity() {
        return settings.opacity.get();
    }

    @Override
    public void setOpacity(float opacity) {
        settings.opacity.set(opacity);
    }

    @Override
    public void render(Geometry geometry, LightList lights, RenderManager renderManager) {
        if (getMaterialDef() == null) {
            throw new IllegalStateException(
                    "This glass has no assetManager. The constructor without one is for loading only.");
        }
        // The glass is drawn through shared materials, but newer engines ask this one for its technique afterwards.
        selectTechnique(TechniqueDef.DEFAULT_TECHNIQUE_NAME, renderManager);
        if (getOpacity() > 0 && renderManager.getForcedTechnique() == null) {
            glass.draw(this, geometry, geometry instanceof FrostedPanel, renderManager);
        }
    }

    @Override
    public FrostedMaterial clone() {
        FrostedMaterial copy = (FrostedMaterial) super.clone();
        copy.settings = new GlassSettings();
        copy.settings.copyFrom(settings);
        copy.glass = new Glass(copy.settings);
        return copy;
    }

    /** Two glasses are never the same, so batching does not merge one into another. */
    @Override
    public boolean contentEquals(Object other) {
        return equals(other);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        settings.write(exporter.getCapsule(this));
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        settings.read(importer, this);
    }
}
