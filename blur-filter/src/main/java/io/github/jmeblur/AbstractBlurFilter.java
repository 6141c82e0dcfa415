package io.github.jmeblur;

import com.jme3.asset.AssetManager;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.post.Filter;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.ViewPort;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.internal.filter.Fade;
import io.github.jmeblur.internal.filter.FilterStage;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.gpu.Effect;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.settings.FilterSettings;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What all the blur filters share. Setters work before and after initialisation, show on the
 * next frame and copy mutable arguments. A bad value throws {@link IllegalArgumentException} and changes nothing.
 */
public abstract class AbstractBlurFilter extends Filter {
    private final FilterSettings settings;
    private final Fade fade;
    private @Nullable FilterStage stage;
    private float frameSeconds;

    AbstractBlurFilter(String name, FilterSettings settings) {
        super(name);
        this.settings = settings;
        this.fade = new Fade(settings.sigma);
    }

    abstract Effect newEffect(GpuContext gpu, SceneFrame scene);

    /** {@return the strength, which changes while a fade runs} */
    public float getSigma() {
        return settings.sigma.get();
    }

    /**
     * Sets the strength, and cancels any fade.
     *
     * @param sigma the standard deviation in pixels of the reference height, from 0 (no blur) to 1000; 8 by default
     */
    public void setSigma(float sigma) {
        settings.sigma.set(sigma);
        fade.cancel();
    }

    /** {@return the view height that sigma is measured in, or 0 for real pixels} */
    public int getReferenceHeight() {
        return settings.referenceHeight.get();
    }

    /**
     * Sets the view height that sigma is measured in, so that the blur looks the same at every resolution.
     *
     * @param referenceHeight in pixels, or 0 to measure sigma in real pixels; 1080 by default
     */
    public void setReferenceHeight(int referenceHeight) {
        settings.referenceHeight.set(referenceHeight);
    }

    /** {@return the balance of accuracy and cost} */
    public BlurQuality getQuality() {
        return settings.quality.get();
    }

    /**
     * Sets the balance of accuracy and cost.
     *
     * @param quality {@code MEDIUM} by default
     */
    public void setQuality(BlurQuality quality) {
        settings.quality.set(quality);
    }

    /** {@return what lies beyond the border} */
    public EdgeMode getEdgeMode() {
        return settings.edgeMode.get();
    }

    /**
     * Sets what lies beyond the border.
     *
     * @param edgeMode {@code CLAMP} by default
     */
    public void setEdgeMode(EdgeMode edgeMode) {
        settings.edgeMode.set(edgeMode);
    }

    /** {@return a copy of the tint} */
    public ColorRGBA getTint() {
        return settings.tint.get().clone();
    }

    /**
     * Gets the tint without allocating.
     *
     * @param store receives it
     * @return the store
     */
    public ColorRGBA getTint(ColorRGBA store) {
        return store.set(settings.tint.get());
    }

    /**
     * Sets a colour that is mixed in after saturation.
     *
     * @param tint the colour, whose alpha from 0 to 1 is how much of it is mixed in; alpha 0 by default
     */
    public void setTint(ColorRGBA tint) {
        settings.tint.set(tint);
    }

    /** {@return the saturation} */
    public float getSaturation() {
        return settings.saturation.get();
    }

    /**
     * Sets how colourful the result is.
     *
     * @param saturation from 0 (grey) to 4; 1 by default
     */
    public void setSaturation(float saturation) {
        settings.saturation.set(saturation);
    }

    /** {@return the grain, in steps of 1/255} */
    public float getNoise() {
        return settings.noise.get();
    }

    /**
     * Sets a fixed, zero-mean grain that hides banding.
     *
     * @param noise the largest change to a pixel in steps of 1/255, from 0 to 32; 0 by default
     */
    public void setNoise(float noise) {
        settings.noise.set(noise);
    }

    /** {@return whether the filter holds, or is about to hold, one frame} */
    public boolean isFrozen() {
        return settings.frozen.get();
    }

    /**
     * Keeps the next blurred frame and shows it until cleared, for one pass a frame. If a fade is running, the frame
     * kept is the one that the fade ends on. Tint, saturation and noise still apply to a kept frame.
     *
     * @param frozen false by default
     */
    public void setFrozen(boolean frozen) {
        settings.frozen.set(frozen);
        if (!frozen && stage != null) {
            stage.thaw();
        }
    }

    /**
     * Eases sigma from where it is now to a target, replacing any earlier fade. Repeating the last request changes
     * nothing, so it may be made in every frame. It advances by game time, while the filter is enabled and drawn.
     *
     * @param sigma the target, from 0 to 1000
     * @param seconds how long it takes; 0 arrives at once
     */
    public void fadeTo(float sigma, float seconds) {
        fade.start(sigma, seconds);
    }

    /** {@return whether a fade is still on its way} */
    public boolean isFading() {
        return fade.isRunning();
    }

    @Override
    public void setEnabled(boolean enabled) {
        // After removeAllFilters() the engine passes this to a processor that ignores it.
        this.enabled = enabled;
        super.setEnabled(enabled);
    }

    @Override
    protected void initFilter(AssetManager assets, RenderManager renderManager, ViewPort viewPort, int w, int h) {
        // Every resize comes here too, and before jME 3.10 with no clean-up first.
        if (stage == null || !stage.belongsTo(renderManager)) {
            cleanUpFilter(null);
            stage = new FilterStage(assets, renderManager, viewPort, this::newEffect);
        }
        stage.start(processor, this, viewPort, w, h);
        // A processor misses setEnabled before its first frame, and would then show a black screen.
        super.setEnabled(enabled);
    }

    @Override
    protected void cleanUpFilter(@Nullable Renderer renderer) {
        if (stage != null) {
            stage.release();
        }
    }

    @Override
    protected void preFrame(float tpf) {
        frameSeconds = tpf;
        fade.advance(tpf);
    }

    @Override
    protected void postFrame(RenderManager renderManager, ViewPort viewPort, FrameBuffer previous, FrameBuffer scene) {
        material = stage().render(previous, scene, frameSeconds, settings.frozen.get() && !fade.isRunning());
    }

    @Override
    protected Material getMaterial() {
        return material;
    }

    @Override
    protected boolean isRequiresSceneTexture() {
        // The input is taken from the previous buffer in postFrame, where multisampling can be resolved.
        return false;
    }

    @Override
    protected FrameBuffer getRenderFrameBuffer() {
        return stage().output().frameBuffer();
    }

    @Override
    protected Texture2D getRenderedTexture() {
        return stage().output().texture();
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
        fade.cancel();
    }

    private FilterStage stage() {
        return Objects.requireNonNull(stage, "The filter has not been initialised by a FilterPostProcessor");
    }
}
