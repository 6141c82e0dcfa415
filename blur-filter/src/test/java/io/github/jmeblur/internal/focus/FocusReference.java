package io.github.jmeblur.internal.focus;

import com.jme3.math.Vector2f;
import io.github.jmeblur.FocusBlurFilter;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.Pixels;

/** The sigma at each pixel, straight from the documented formula. */
public final class FocusReference {
    private FocusReference() {}

    public static ExactBlur.SigmaField sigmas(FocusBlurFilter filter, int width, int height, Pixels map) {
        Vector2f center = filter.getCenter();
        double aspect = filter.isRound() ? (double) width / height : 1;
        // A step along the line on screen, in the units of p.
        double alongX = Math.cos(filter.getAngle()) * aspect / width;
        double alongY = Math.sin(filter.getAngle()) / height;
        return (x, y) -> {
            double px = 2 * aspect * ((x + 0.5) / width - center.x);
            double py = 2 * ((y + 0.5) / height - center.y);
            double signed = (alongX * py - alongY * px) / Math.hypot(alongX, alongY);
            double d =
                    switch (filter.getShape()) {
                        case RADIAL -> Math.hypot(px, py);
                        case BAND -> Math.abs(signed);
                        case GRADIENT -> signed;
                        case MAP -> map.at(x, y, 0);
                    };
            double ramp = (d - filter.getInner()) / (filter.getOuter() - filter.getInner());
            return ramp > 0 ? filter.getSigma() * Math.min(1, ramp) : 0;
        };
    }
}
