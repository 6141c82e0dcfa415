package io.github.jmeblur;

import com.jme3.math.ColorRGBA;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Spatial;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.internal.filter.StageSlot;
import io.github.jmeblur.internal.filter.StagedFilter;
import io.github.jmeblur.internal.glow.GlowRenderer;
import io.github.jmeblur.internal.glow.GlowSettings;
import io.github.jmeblur.internal.scene.GlowMark;
import io.github.jmeblur.internal.settings.Checks;
import io.github.jmeblur.internal.settings.ColourSetting;
import org.jspecify.annotations.Nullable;

/**
 * Bloom: adds {@code intensity * color * halo} to the picture. The halo is the light of bright pixels or of chosen
 * objects, blurred by five Gaussians from {@code sigma / 16} to {@code sigma}. Put it before tone mapping. Setters work
 * before and after initialisation, show on the next frame and copy mutable arguments. A bad value throws
 * {@link IllegalArgumentException} and changes nothing.
 *
 * <p>In detail:
 *
 * <ul>
 *   <li>Light is reflected at the border of the view, so a lamp does not flare as it touches it. A NaN or infinite
 *       pixel gives no light.
 *   <li>Alpha stays as it is, so show a glowing layer with premultiplied blending.
 *   <li>Something see-through that is marked glows in the outline of its texture. The holes of a cut-out hide no glow.
 *       A game's own Glow technique is run as it is, so it must cut its own holes.
 *   <li>With multisampling on OpenGL ES, what stands before a glow hides one pixel more of it.
 *   <li>If the source comes to include objects after the filter was added, depth is copied in each frame until the next
 *       resize.
 * </ul>
 */
public class GlowFilter extends StagedFilter {
    private static final ColourSetting GLOW = ColourSetting.ofLight("glow", 0);

    private final GlowSettings settings;
    private final StageSlot slot;

    /** Creates a glow round the bright parts of the picture. */
    public GlowFilter() {
        this(new GlowSettings());
    }

    private GlowFilter(GlowSettings settings) {
        this(settings, new StageSlot((gpu, scene) -> new GlowRenderer(gpu, scene, settings), () -> false));
    }

    private GlowFilter(GlowSettings settings, StageSlot slot) {
        super("GlowFilter", settings, slot);
        this.settings = settings;
        this.slot = slot;
    }

    /**
     * Makes a spatial, and all below it, glow in one colour, in place of whatever their materials would give. A mark
     * further down wins, and a black one puts a glow out. It shows in every filter whose source is {@code OBJECTS} or
     * {@code BOTH}, and is cloned and saved with the spatial.
     *
     * @param spatial what to mark
     * @param glow the colour, which may be brighter than 1 and whose alpha is not used; null takes the mark off
     */
    public static void setGlow(Spatial spatial, @Nullable ColorRGBA glow) {
        GlowMark.set(Checks.notNull("spatial", spatial, "a spatial"), glow == null ? null : GLOW.check(glow));
    }

    /**
     * Tells how a spatial has been marked by {@link #setGlow}.
     *
     * @param spatial what to ask
     * @return a copy of its own colour, whatever lies above it, or null
     */
    public static @Nullable ColorRGBA getGlow(Spatial spatial) {
        ColorRGBA glow = GlowMark.of(Checks.notNull("spatial", spatial, "a spatial"));
        return glow == null ? null : glow.clone();
    }

    /** {@return how much of the halo is added} */
    public float getIntensity() {
        return settings.intensity.get();
    }

    /**
     * Sets how much of the halo is added. At 1, a light gives as much to its halo as it has above the threshold.
     *
     * @param intensity 0 (no glow, and no cost) or more; 1 by default
     */
    public void setIntensity(float intensity) {
        settings.intensity.set(intensity);
    }

    /** {@return how bright a pixel must be to glow} */
    public float getThreshold() {
        return settings.threshold.get();
    }

    /**
     * Sets how bright a pixel of the picture must be to glow. One whose largest channel is {@code m} glows with the
     * share {@code max(0, m - threshold) / m} of its colour. Objects have no threshold.
     *
     * @param threshold 0 or more; 0.7 by default
     */
    public void setThreshold(float threshold) {
        settings.threshold.set(threshold);
    }

    /** {@return the size of the halo} */
    public float getSigma() {
        return settings.sigma.get();
    }

    /**
     * Sets the size of the halo.
     *
     * @param sigma that of the widest Gaussian, in pixels of the reference height, from 0 to 1000; 96 by default
     */
    public void setSigma(float sigma) {
        settings.sigma.set(sigma);
    }

    /** {@return how much the wide Gaussians count} */
    public float getSpread() {
        return settings.spread.get();
    }

    /**
     * Sets how much each Gaussian counts against the next narrower one.
     *
     * @param spread 0 or more: 0.25 is a tight glow, and 4 a haze; 1 by default
     */
    public void setSpread(float spread) {
        settings.spread.set(spread);
    }

    /** {@return what glows} */
    public GlowSource getSource() {
        return settings.source.get();
    }

    /**
     * Sets what glows.
     *
     * @param source {@code PICTURE} by default
     */
    public void setSource(GlowSource source) {
        settings.source.set(source);
    }

    /** {@return a copy of the halo's colour} */
    public ColorRGBA getColor() {
        return settings.color.get().clone();
    }

    /**
     * Sets a colour that the halo is multiplied by.
     *
     * @param color white by default; its alpha is not used
     */
    public void setColor(ColorRGBA color) {
        settings.color.set(color);
    }

    /** {@return the dirt on the lens, or null} */
    public @Nullable Texture2D getDirt() {
        return settings.dirt.get();
    }

    /**
     * Sets dirt on the lens, which shows where a halo falls on it. It is stretched over the view, and the halo is
     * multiplied by {@code 1 + dirtIntensity * dirt}.
     *
     * @param dirt null, the default, for none
     */
    public void setDirt(@Nullable Texture2D dirt) {
        settings.dirt.set(dirt);
    }

    /** {@return how strongly the dirt shows} */
    public float getDirtIntensity() {
        return settings.dirtIntensity.get();
    }

    /**
     * Sets how strongly the dirt shows.
     *
     * @param dirtIntensity 0 or more; 1 by default
     */
    public void setDirtIntensity(float dirtIntensity) {
        settings.dirtIntensity.set(dirtIntensity);
    }

    /** {@return the view height that sigma is measured in, or 0 for real pixels} */
    public int getReferenceHeight() {
        return settings.referenceHeight.get();
    }

    /**
     * Sets the view height that sigma is measured in, so that the glow looks the same at every resolution.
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

    @Override
    protected void postQueue(RenderQueue queue) {
        if (slot.effect() instanceof GlowRenderer renderer) {
            renderer.observe(queue);
        }
    }

    /** If the source changes while the processor runs, depth is copied until the processor starts again. */
    @Override
    protected boolean isRequiresDepthTexture() {
        return settings.takesObjects();
    }
}
