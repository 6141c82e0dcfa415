package io.github.jmeblur;

import com.jme3.math.Plane;
import com.jme3.math.Vector2f;
import com.jme3.scene.Spatial;
import io.github.jmeblur.internal.lens.LensRenderer;
import io.github.jmeblur.internal.lens.LensSettings;
import io.github.jmeblur.internal.settings.Checks;
import org.jspecify.annotations.Nullable;

/**
 * Depth of field from a thin lens. A point at distance z along the view becomes an even disc of radius {@code 2 * sigma
 * * |1 - focusDistance / z|}. So sigma is the strength at infinity, and as strong there as a {@link BlurFilter}'s. In
 * front, the radius stops growing at 8 times that. If focus moves far, see {@link #setReferenceDistance}. Tint,
 * saturation and noise cover the whole picture.
 *
 * <p>In detail:
 *
 * <ul>
 *   <li>Autofocus takes the median distance in a square of 2% of the view's height, and at least 9 pixels. It cannot
 *       focus on anything thinner.
 *   <li>A parallel projection whose near plane is 0 or less shows what is at and behind the camera. Focus follows there
 *       too: the lens stands back, one unit from its focus. Depth of field is shallow at that distance, so give it a
 *       focus range.
 *   <li>A water plane has no bounds and no waves. Reflections and the sea bed are blurred as the surface is.
 *   <li>With multisampling, a lens that reads the samples does its first and last pass once for each. On OpenGL ES, or
 *       before 3.2, it has only one depth for each pixel: a fringe of one pixel round a near surface is blurred as that
 *       surface is, and what is thinner than a pixel may be blurred as its background.
 *   <li>Where a near object crosses a subject's outline, the outline has notches: about a pixel deep behind a wire, and
 *       up to half the width of a leaf. High quality has the fewest.
 *   <li>A disc under 2 pixels, or half a pixel at high quality, does not spread over things that are sharp or much more
 *       blurred.
 *   <li>Two surfaces on one side of the focus share a radius along the edge where they meet. In front, they also mix
 *       just outside the nearer one's outline, unless it is much more blurred.
 *   <li>Clamping continues the mean of the outermost four, two or one pixels, from low quality to high.
 *   <li>In a view that is wider than a third of the driver's size limit, high quality gathers from half size. Past two
 *       thirds, every quality gathers from a quarter.
 * </ul>
 */
public class LensBlurFilter extends AbstractBlurFilter {
    private static final double SENSOR_HEIGHT_MM = 24;
    private static final double DEFAULT_REFERENCE_HEIGHT = 1080;

    private final LensSettings settings;

    /** Creates a lens of sigma 8, focused at distance 10. */
    public LensBlurFilter() {
        this(new LensSettings());
    }

    /**
     * Creates a lens that is focused at distance 10.
     *
     * @param sigma the strength at infinity, from 0 to 1000; see {@link #setSigma}
     */
    public LensBlurFilter(float sigma) {
        this();
        settings.sigma.set(sigma);
    }

    private LensBlurFilter(LensSettings settings) {
        super("LensBlurFilter", settings, (gpu, scene) -> new LensRenderer(gpu, scene, settings));
        this.settings = settings;
    }

    /**
     * Converts from a full-frame camera, whose picture is 24 mm high.
     *
     * @param focalLengthMm above 0
     * @param fNumber above 0
     * @param focusDistanceMetres further than the focal length
     * @return the sigma that blurs as much, for the default reference height
     */
    public static float sigmaFor(float focalLengthMm, float fNumber, float focusDistanceMetres) {
        double focal = Checks.inRange("focalLengthMm", focalLengthMm, Float.MIN_VALUE, Float.MAX_VALUE);
        Checks.inRange("fNumber", fNumber, Float.MIN_VALUE, Float.MAX_VALUE);
        double focus = 1000.0
                * Checks.inRange(
                        "focusDistanceMetres", focusDistanceMetres, Math.nextUp(focalLengthMm / 1000), Float.MAX_VALUE);
        // The diameter of the circle that a point at infinity makes on the sensor is four sigmas.
        double diameter = focal * focal / (fNumber * (focus - focal));
        return (float) (diameter / 4 * DEFAULT_REFERENCE_HEIGHT / SENSOR_HEIGHT_MM);
    }

    /** {@return the distance that is sharp while focus follows nothing} */
    public float getFocusDistance() {
        return settings.focusDistance.get();
    }

    /**
     * Sets the distance that is sharp. It takes effect at once, and is left as it is while focus follows something.
     *
     * @param focusDistance along the view, in world units, above 0; 10 by default
     */
    public void setFocusDistance(float focusDistance) {
        if (focusDistance == 0) {
            // The engine's DepthOfFieldFilter takes 0, and games that move from it often pass that.
            throw new IllegalArgumentException("focusDistance is " + focusDistance
                    + " but must be finite and above 0. To blur only what is far, call setNearScale(0), and focus"
                    + " where the blur should start. See \"Blurring only what is far\" in docs/lens.md.");
        }
        settings.focusDistance.set(focusDistance);
    }

    /** {@return the focus distance at which sigma is the strength, or 0 if it is that at any} */
    public float getReferenceDistance() {
        return settings.referenceDistance.get();
    }

    /**
     * Keeps the aperture fixed as focus moves, as a real lens does. Sigma is then the strength when focused at this
     * distance, and the radius is {@code 2 * sigma * referenceDistance * |1 / focus - 1 / z|}, up to 16 sigmas.
     * Without it, focusing on something far melts all that is near. Give it the distance that {@link #sigmaFor} got.
     *
     * @param referenceDistance in world units; 0, the default, for none
     */
    public void setReferenceDistance(float referenceDistance) {
        settings.referenceDistance.set(referenceDistance);
    }

    /** {@return how far to either side of the focus stays sharp} */
    public float getFocusRange() {
        return settings.focusRange.get();
    }

    /**
     * Keeps a depth of the scene sharp. Beyond it the blur grows from nothing, with no step.
     *
     * @param focusRange world units to either side of the focus, 0 or more; 0 by default
     */
    public void setFocusRange(float focusRange) {
        settings.focusRange.set(focusRange);
    }

    /** {@return the scale of the blur in front} */
    public float getNearScale() {
        return settings.nearScale.get();
    }

    /**
     * Scales the blur in front of the focus.
     *
     * @param nearScale from 0, which blurs the background alone, to 1, the default
     */
    public void setNearScale(float nearScale) {
        settings.nearScale.set(nearScale);
    }

    /** {@return the number of aperture blades, or 0 for a round aperture} */
    public int getBlades() {
        return settings.blades.get();
    }

    /**
     * Shapes the highlights. A polygon has the area of the disc that it replaces.
     *
     * @param blades 0, the default, for round, or from 5 to 9
     */
    public void setBlades(int blades) {
        settings.blades.set(blades);
    }

    /** {@return what focus follows, or null} */
    public @Nullable Spatial getFocusTarget() {
        return settings.focusTarget;
    }

    /**
     * Makes focus follow the origin of a spatial. While that is behind the camera or out of the viewport's scenes,
     * focus eases to where it would be without one. It is not saved.
     *
     * @param focusTarget null, the default, for none
     */
    public void setFocusTarget(@Nullable Spatial focusTarget) {
        settings.focusTarget = focusTarget;
    }

    /** {@return whether focus follows the depth at the focus point} */
    public boolean isAutoFocus() {
        return settings.autoFocus.get();
    }

    /**
     * Makes focus follow what fills most of a small area round the focus point. Over the sky it stays where it is. A
     * target wins over it.
     *
     * @param autoFocus false by default
     */
    public void setAutoFocus(boolean autoFocus) {
        settings.autoFocus.set(autoFocus);
    }

    /** {@return a copy of the focus point} */
    public Vector2f getFocusPoint() {
        return settings.focusPoint.toVector2();
    }

    /**
     * Sets where autofocus looks.
     *
     * @param focusPoint from (0, 0) at the bottom left to (1, 1) at the top right; (0.5, 0.5) by default
     */
    public void setFocusPoint(Vector2f focusPoint) {
        Checks.notNull("focusPoint", focusPoint, "a point");
        settings.focusPoint.set(focusPoint.x, focusPoint.y);
    }

    /** {@return how long focus takes to follow} */
    public float getFocusSeconds() {
        return settings.focusSeconds.get();
    }

    /**
     * Sets how long focus takes to follow a target or the focus point, whatever the frame rate.
     *
     * @param focusSeconds game time to come within 2%, 0 or more; 0.25 by default
     */
    public void setFocusSeconds(float focusSeconds) {
        settings.focusSeconds.set(focusSeconds);
    }

    /** {@return a copy of the water plane, or null} */
    public @Nullable Plane getWaterPlane() {
        return settings.waterPlane.copy();
    }

    /**
     * Adds a surface for water that writes no depth, as that of {@code WaterFilter}. It counts wherever it is nearer
     * than the scene, from above and from below, and for autofocus too.
     *
     * @param waterPlane in world space; null, the default, for none
     */
    public void setWaterPlane(@Nullable Plane waterPlane) {
        settings.waterPlane.set(waterPlane);
    }

    @Override
    protected boolean isRequiresDepthTexture() {
        return true;
    }
}
