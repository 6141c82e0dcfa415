package io.github.jmeblur.internal.plan;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.EdgeMode;

/** Everything that decides a plan. The size and sigma are in real pixels. */
public record BlurSpec(
        int width, int height, double sigma, BlurKernel kernel, BlurQuality quality, BlurMethod method, EdgeMode edge) {

    public BlurSpec withSigma(double otherSigma) {
        return new BlurSpec(width, height, otherSigma, kernel, quality, method, edge);
    }
}
