package io.github.jmeblur;

import com.jme3.export.JmeImporter;
import com.jme3.math.Vector2f;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Spatial;
import io.github.jmeblur.internal.filter.Fade;
import io.github.jmeblur.internal.filter.StageSlot;
import io.github.jmeblur.internal.filter.StagedFilter;
import io.github.jmeblur.internal.settings.Checks;
import io.github.jmeblur.internal.zoom.ZoomRenderer;
import io.github.jmeblur.internal.zoom.ZoomSettings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Radial blur, for boosts, hits and dizziness: each pixel is the mean along a path towards a centre, round it, or both.
 * What {@link MotionBlurFilter#setKeptSharp} has marked stays sharp, and leaves no trail. Setters work before and after
 * initialisation, show on the next frame and copy mutable arguments. A bad value throws
 * {@link IllegalArgumentException} and changes nothing.
 *
 * <p>A pixel at distance r and angle a from the centre is the mean, for t from 0 to 1, of the picture at the distance
 * {@code r - b * (1 - (1 - zoom)^t)} and the angle {@code a + spin * (t - 1/2) * b / r}, where b is how far r lies
 * outside the clear radius. Past its border, the picture repeats its last pixels. NaN and infinite pixels are left out,
 * and a pixel whose path has no other is black. What is kept sharp is left out too, which makes smears shorter just
 * outside it.
 */
public class ZoomBlurFilter extends StagedFilter {
    private final ZoomSettings settings;
    private final StageSlot slot;
    private final Fade zoomFade;
    private final Fade spinFade;

    /** Creates a zoom of 0.1 towards the middle of the view. */
    public ZoomBlurFilter() {
        this(new ZoomSettings());
    }

    private ZoomBlurFilter(ZoomSettings settings) {
        this(settings, new StageSlot((gpu, scene) -> new ZoomRenderer(gpu, scene, settings), () -> false));
    }

    private ZoomBlurFilter(ZoomSettings settings, StageSlot slot) {
        super("ZoomBlurFilter", settings, slot);
        this.settings = settings;
        this.slot = slot;
        zoomFade = new Fade(settings.zoom);
        spinFade = new Fade(settings.spin);
    }

    /** {@return the zoom, which changes while a fade runs} */
    public float getZoom() {
        return settings.zoom.get();
    }

    /**
     * Sets how much of the way to the centre, or to the clear radius, a smear reaches. It cancels the zoom's fade.
     *
     * @param zoom from 0 to 0.9; 0.1 by default
     */
    public void setZoom(float zoom) {
        settings.zoom.set(zoom);
        zoomFade.cancel();
    }

    /** {@return the spin, which changes while a fade runs} */
    public float getSpin() {
        return settings.spin.get();
    }

    /**
     * Sets the angle that a smear spans round the centre. It cancels the spin's fade.
     *
     * @param spin in radians, anticlockwise on the way in, up to half a turn either way; 0 by default
     */
    public void setSpin(float spin) {
        settings.spin.set(spin);
        spinFade.cancel();
    }

    /** {@return a copy of the centre as it was set, wherever a target is} */
    public Vector2f getCenter() {
        return settings.center.toVector2();
    }

    /**
     * Sets the point that smears run towards and round. It may lie outside the view.
     *
     * @param center from (0, 0) at the bottom left to (1, 1) at the top right; (0.5, 0.5) by default
     */
    public void setCenter(Vector2f center) {
        Checks.notNull("center", center, "a point");
        settings.center.set(center.x, center.y);
    }

    /** {@return what the centre follows, or null} */
    public @Nullable Spatial getCenterTarget() {
        return settings.centerTarget;
    }

    /**
     * Makes the centre follow the origin of a spatial. While that is behind the camera or out of the viewport's scenes,
     * the centre is where it was set. It is not saved.
     *
     * @param centerTarget null, the default, for none
     */
    public void setCenterTarget(@Nullable Spatial centerTarget) {
        settings.centerTarget = centerTarget;
    }

    /** {@return the radius of the sharp circle} */
    public float getClearRadius() {
        return settings.clearRadius.get();
    }

    /**
     * Leaves a circle round the centre sharp. Smears grow from nothing at its edge.
     *
     * @param clearRadius in heights of the view, 0 or more; 0 by default
     */
    public void setClearRadius(float clearRadius) {
        settings.clearRadius.set(clearRadius);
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

    /**
     * Eases the zoom from where it is now to a target, replacing any earlier fade of it. Repeating the last request
     * changes nothing, so it may be made in every frame. It advances by game time, while the filter is drawn.
     *
     * @param zoom the target, from 0 to 0.9
     * @param seconds how long it takes; 0 arrives at once
     */
    public void fadeTo(float zoom, float seconds) {
        zoomFade.start(zoom, seconds);
    }

    /**
     * Eases the zoom and the spin, each as {@link #fadeTo(float, float)} does.
     *
     * @param zoom the target, from 0 to 0.9
     * @param spin the target, up to half a turn either way
     * @param seconds how long it takes; 0 arrives at once
     */
    public void fadeTo(float zoom, float spin, float seconds) {
        settings.spin.check(spin);
        zoomFade.start(zoom, seconds);
        spinFade.start(spin, seconds);
    }

    /** {@return whether a fade is still on its way} */
    public boolean isFading() {
        return zoomFade.isRunning() || spinFade.isRunning();
    }

    @Override
    protected void preFrame(float tpf) {
        super.preFrame(tpf);
        zoomFade.advance(tpf);
        spinFade.advance(tpf);
    }

    @Override
    protected void postQueue(RenderQueue queue) {
        if (slot.effect() instanceof ZoomRenderer renderer) {
            renderer.observe(queue);
        }
    }

    /** Something may be kept sharp at any time. */
    @Override
    protected boolean isRequiresDepthTexture() {
        return true;
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        zoomFade.cancel();
        spinFade.cancel();
    }
}
