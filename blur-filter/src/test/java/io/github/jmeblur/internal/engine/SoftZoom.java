package io.github.jmeblur.internal.engine;

import io.github.jmeblur.ZoomBlurFilter;
import io.github.jmeblur.harness.ExactZoom;
import io.github.jmeblur.harness.Pixels;

/** Radial blur that takes the cases of blurs with a sigma, and its exact result. */
final class SoftZoom extends ZoomBlurFilter {
    /** Of the pixels along each axis, the exact result has one in so many. */
    static final int STEP = 3;

    /** So that the sigmas of the cases reach one comb and two. */
    private static final double ZOOM_PER_SIGMA = 0.03;

    SoftZoom(double sigma) {
        setStrength(sigma);
    }

    static Pixels exact(Pixels sharp, double sigma) {
        SoftZoom filter = new SoftZoom(sigma);
        return new ExactZoom(filter.getZoom(), filter.getSpin(), filter.getCenter(), 0).of(sharp, STEP);
    }

    void setStrength(double sigma) {
        setZoom((float) Math.min(0.9, ZOOM_PER_SIGMA * sigma));
        setSpin(getZoom() / 2);
    }
}
