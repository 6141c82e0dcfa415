package io.github.jmeblur;

import com.jme3.export.JmeImporter;
import com.jme3.math.ColorRGBA;
import io.github.jmeblur.internal.filter.Fade;
import io.github.jmeblur.internal.filter.FilterStage;
import io.github.jmeblur.internal.filter.StageSlot;
import io.github.jmeblur.internal.filter.StagedFilter;
import io.github.jmeblur.internal.settings.FilterSettings;
import java.io.IOException;

/**
 * What all the blur filters share. Setters work before and after initialisation, show on the
 * next frame and copy mutable arguments. A bad value throws {@link IllegalArgumentException} and changes nothing.
 *
 * <p>A frozen picture survives a restart, and the removal of its filter or processor; a resize stretches it. Only a
 * context that is lost without warning, as Android's can be, in the few frames before the picture has been copied to
 * the CPU, makes the filter freeze a new one.
 */
public abstract class AbstractBlurFilter extends StagedFilter {
    private final FilterSettings settings;
    private final Fade fade;
    private final StageSlot slot;

    AbstractBlurFilter(String name, FilterSettings settings, FilterStage.Factory factory) {
        this(name, settings, factory, new Fade(settings.sigma));
    }

    private AbstractBlurFilter(String name, FilterSettings settings, FilterStage.Factory factory, Fade fade) {
        this(name, settings, fade, new StageSlot(factory, () -> settings.frozen.get() && !fade.isRunning()));
    }

    private AbstractBlurFilter(String name, FilterSettings settings, Fade fade, StageSlot slot) {
        super(name, settings, slot);
        this.settings = settings;
        this.fade = fade;
        this.slot = slot;
    }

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
        if (!frozen) {
            slot.thaw();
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
    protected void preFrame(float tpf) {
        super.preFrame(tpf);
        fade.advance(tpf);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        fade.cancel();
    }
}
