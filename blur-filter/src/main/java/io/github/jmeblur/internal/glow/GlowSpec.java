package io.github.jmeblur.internal.glow;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.gaussian.BlurSpec;

/** Everything that decides a plan. The size and sigma are in real pixels. */
record GlowSpec(int width, int height, double sigma, double spread, BlurQuality quality, int sizeLimit) {
    static final int GAUSSIANS = 5;

    /** In longer sides of the picture. A mirrored picture is flat by then. */
    private static final double WIDEST = 1.3;

    /** The narrowest is number 0. */
    double sigmaOf(int gaussian) {
        return Math.min(Math.scalb(sigma, gaussian + 1 - GAUSSIANS), WIDEST * Math.max(width, height));
    }

    /** The weights sum to 1. */
    double weightOf(int gaussian) {
        double total = 0;
        for (int i = 0; i < GAUSSIANS; i++) {
            total += Math.pow(spread, i);
        }
        return Math.pow(spread, gaussian) / total;
    }

    /** What the Gaussian's downsamples go by. A glow's margins have few widths, as clamped ones do. */
    BlurSpec asBlur() {
        return new BlurSpec(
                width, height, sigma, BlurKernel.GAUSSIAN, quality, BlurMethod.AUTO, EdgeMode.CLAMP, 0, 0, sizeLimit);
    }
}
