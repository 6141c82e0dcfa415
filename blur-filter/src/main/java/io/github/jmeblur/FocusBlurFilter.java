package io.github.jmeblur;

import com.jme3.math.Vector2f;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.internal.focus.FocusRenderer;
import io.github.jmeblur.internal.focus.FocusSettings;
import io.github.jmeblur.internal.settings.Checks;
import org.jspecify.annotations.Nullable;

/**
 * A Gaussian blur whose radius varies over the view: a pixel at distance d gets {@code sigma * clamp((d - inner) /
 * (outer - inner), 0, 1)}. Tint, saturation and noise follow the same ramp, so where it is 0 the picture is untouched.
 */
public class FocusBlurFilter extends AbstractBlurFilter {
    private final FocusSettings settings;

    /** Creates an edge blur that reaches sigma 8. */
    public FocusBlurFilter() {
        this(new FocusSettings());
    }

    /**
     * Creates an edge blur.
     *
     * @param sigma the strength at the end of the ramp, from 0 to 1000; see {@link #setSigma}
     */
    public FocusBlurFilter(float sigma) {
        this();
        settings.sigma.set(sigma);
    }

    private FocusBlurFilter(FocusSettings settings) {
        super("FocusBlurFilter", settings, (gpu, scene) -> new FocusRenderer(gpu, settings));
        this.settings = settings;
    }

    /** {@return how distance is measured} */
    public FocusShape getShape() {
        return settings.shape.get();
    }

    /**
     * Sets how distance is measured. Drawing {@code MAP} without a strength map throws {@link IllegalStateException}.
     *
     * @param shape {@code RADIAL} by default
     */
    public void setShape(FocusShape shape) {
        settings.shape.set(shape);
    }

    /** {@return a copy of the centre} */
    public Vector2f getCenter() {
        return settings.center.toVector2();
    }

    /**
     * Sets the point that distance is measured from. It may lie outside the view.
     *
     * @param center from (0, 0) at the bottom left to (1, 1) at the top right; (0.5, 0.5) by default
     */
    public void setCenter(Vector2f center) {
        Checks.notNull("center", center, "a point");
        settings.center.set(center.x, center.y);
    }

    /** {@return the distance at which the blur starts} */
    public float getInner() {
        return settings.inner.get();
    }

    /**
     * Sets the distance at which the blur starts. Above {@code outer} it inverts the ramp; equal to it, it makes a
     * step.
     *
     * @param inner 1 is from the middle of the view to its edge; 0 by default
     */
    public void setInner(float inner) {
        settings.inner.set(inner);
    }

    /** {@return the distance at which the blur reaches sigma} */
    public float getOuter() {
        return settings.outer.get();
    }

    /**
     * Sets the distance at which the blur reaches sigma.
     *
     * @param outer in the units of {@code inner}; 0.8 by default
     */
    public void setOuter(float outer) {
        settings.outer.set(outer);
    }

    /** {@return the line's direction, in radians} */
    public float getAngle() {
        return settings.angle.get();
    }

    /**
     * Turns the line of {@code BAND} and {@code GRADIENT}.
     *
     * @param angle radians anticlockwise from horizontal, as seen on screen; 0 by default
     */
    public void setAngle(float angle) {
        settings.angle.set(angle);
    }

    /** {@return whether distance is the same along both axes} */
    public boolean isRound() {
        return settings.round.get();
    }

    /**
     * Measures distance in halves of the view's height along both axes, so that {@code RADIAL} is a circle in any
     * window, as a scope is. Otherwise it stretches with the view. It does not affect {@code MAP}.
     *
     * @param round false by default
     */
    public void setRound(boolean round) {
        settings.round.set(round);
    }

    /** {@return the strength map, or null} */
    public @Nullable Texture2D getStrengthMap() {
        return settings.strengthMap.get();
    }

    /**
     * Sets the picture that {@code MAP} stretches over the view. It is shared, not copied, and is read as data, never
     * as sRGB colour. If you paint on it while it is in use, give its image {@code ColorSpace.Linear}.
     *
     * @param strengthMap its red channel is the distance; null, the default, for none
     */
    public void setStrengthMap(@Nullable Texture2D strengthMap) {
        settings.strengthMap.set(strengthMap);
    }

    /** {@return whether sharp parts are kept out of the blur} */
    public boolean isHaloFree() {
        return settings.haloFree.get();
    }

    /**
     * Keeps sharp parts from leaking into the blurred parts beside them, as a masked subject otherwise does. Each pixel
     * then counts in the blur by how blurred it is itself. It costs more time and memory.
     *
     * @param haloFree false by default
     */
    public void setHaloFree(boolean haloFree) {
        settings.haloFree.set(haloFree);
    }
}
