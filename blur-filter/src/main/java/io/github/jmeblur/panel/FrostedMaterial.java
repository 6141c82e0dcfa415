package io.github.jmeblur.panel;

import com.jme3.asset.AssetManager;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.TechniqueDef;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import io.github.jmeblur.internal.engine.SceneLoading;
import io.github.jmeblur.internal.glass.Glass;
import io.github.jmeblur.internal.glass.GlassSettings;
import io.github.jmeblur.internal.settings.Checks;
import java.io.IOException;

/**
 * Frosted glass for any mesh. It is drawn after what lies behind it: in the {@code Opaque} bucket it waits for the
 * {@code Transparent} one.
 *
 * <p>In detail:
 *
 * <ul>
 *   <li>Glass takes part in the engine's shadow, ambient occlusion and cartoon edge passes, exactly where it is
 *       visible. It obeys the clip rectangle and its own additional render state, stencil included, and ignores
 *       parameter overrides. A BatchNode passes panels by.
 *   <li>An object in front of the glass is never refracted into it. Where it hides what a ray would have met, the glass
 *       looks straight through. Past the edge of the view, its border continues.
 *   <li>The blurred area grows by the refraction's reach, so a large value on a normal map costs more.
 *   <li>A gradient follows texture coordinates, in perspective too, so a diagonal one stretches with its panel. On a
 *       mesh of your own it costs more than on a panel, since every strength is drawn over all of the bounds.
 * </ul>
 */
public class FrostedMaterial extends Material implements MaterialGlass {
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
    public FrostedMaterial frostedMaterial() {
        return this;
    }

    @Override
    public void render(Geometry geometry, LightList lights, RenderManager renderManager) {
        if (getOpacity() > 0 || getMaterialDef() == null) {
            glass.draw(this, geometry, geometry instanceof FrostedPanel, FrostedGroup.around(geometry), renderManager);
        }
        if (getActiveTechnique() == null) {
            // The glass is drawn through shared materials, but newer engines ask this one for its technique afterwards.
            selectTechnique(TechniqueDef.DEFAULT_TECHNIQUE_NAME, renderManager);
        }
    }

    /** Compiles the shaders that this glass needs at any sigma. {@code RenderManager.preloadScene} calls it. */
    @Override
    public void preload(RenderManager renderManager, Geometry geometry) {
        glass.warmUp(this, geometry, geometry instanceof FrostedPanel, renderManager);
    }

    GlassSettings settings() {
        return settings;
    }

    Glass glass() {
        return glass;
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
        try {
            settings.read(importer, this);
        } catch (IOException e) {
            SceneLoading.failOrLog(importer, e, "what could not be read has its default");
        }
    }
}
