package io.github.jmeblur;

import io.github.jmeblur.internal.gaussian.GaussianRenderer;
import io.github.jmeblur.internal.gaussian.GaussianSettings;

/**
 * Blurs the whole view.
 *
 * <pre>{@code
 * FilterPostProcessor fpp = new FilterPostProcessor(assetManager);
 * fpp.addFilter(new BlurFilter(12f));
 * viewPort.addProcessor(fpp);
 * }</pre>
 *
 * <p>In detail:
 *
 * <ul>
 *   <li>Sigma 0 returns the input unchanged, apart from tint, saturation and noise. A tint matches an unshaded material
 *       of the same colour.
 *   <li>The methods that stay at full size are exact while their samples cover the kernel: for a Gaussian at medium
 *       quality, up to about 10 real pixels in two passes, and 1.5 in one.
 *   <li>Under sigma 2.5, a box's fractional ends make it slightly stronger than a Gaussian of the same sigma.
 *   <li>Across a streak the strength is sigma, and along it the root of the sum of both squares. Under sigma 2, a
 *       slanting streak also blurs across itself, by under a pixel.
 * </ul>
 */
public class BlurFilter extends AbstractBlurFilter {
    private final GaussianSettings settings;

    /** Creates a Gaussian blur of sigma 8. */
    public BlurFilter() {
        this(new GaussianSettings());
    }

    /**
     * Creates a Gaussian blur.
     *
     * @param sigma the strength, from 0 to 1000; see {@link #setSigma}
     */
    public BlurFilter(float sigma) {
        this();
        settings.sigma.set(sigma);
    }

    private BlurFilter(GaussianSettings settings) {
        super("BlurFilter", settings, (gpu, scene) -> new GaussianRenderer(gpu, settings));
        this.settings = settings;
    }

    /** {@return the shape of the blur} */
    public BlurKernel getKernel() {
        return settings.kernel.get();
    }

    /**
     * Sets the shape of the blur.
     *
     * @param kernel {@code GAUSSIAN} by default
     */
    public void setKernel(BlurKernel kernel) {
        settings.kernel.set(kernel);
    }

    /** {@return how the blur is split into passes} */
    public BlurMethod getMethod() {
        return settings.method.get();
    }

    /**
     * Sets how the blur is split into passes.
     *
     * @param method {@code AUTO} by default
     */
    public void setMethod(BlurMethod method) {
        settings.method.set(method);
    }

    /** {@return the strength of the streak} */
    public float getStreak() {
        return settings.streak.get();
    }

    /**
     * Adds a Gaussian blur along one direction. With sigma 0 there is none across it.
     *
     * @param streak its standard deviation in sigma's units, from 0, the default, to 1000
     */
    public void setStreak(float streak) {
        settings.streak.set(streak);
    }

    /** {@return the direction of the streak} */
    public float getStreakAngle() {
        return settings.streakAngle.get();
    }

    /**
     * Sets the direction of the streak.
     *
     * @param streakAngle in radians, anticlockwise from the horizontal; 0 by default
     */
    public void setStreakAngle(float streakAngle) {
        settings.streakAngle.set(streakAngle);
    }
}
