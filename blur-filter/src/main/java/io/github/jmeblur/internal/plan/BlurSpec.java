package io.github.jmeblur.internal.plan;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.EdgeMode;

/** Everything that decides a plan. The size, sigma and streak are in real pixels. */
public record BlurSpec(
        int width,
        int height,
        double sigma,
        BlurKernel kernel,
        BlurQuality quality,
        BlurMethod method,
        EdgeMode edge,
        double streak,
        double streakAngle) {

    /** A blur that is the same in every direction. */
    public BlurSpec(
            int width,
            int height,
            double sigma,
            BlurKernel kernel,
            BlurQuality quality,
            BlurMethod method,
            EdgeMode edge) {
        this(width, height, sigma, kernel, quality, method, edge, 0, 0);
    }

    /** The most texture samples per pixel in one pass. */
    public int maxSamples() {
        return switch (quality) {
            case LOW -> 10;
            case MEDIUM -> 30;
            case HIGH -> 100;
        };
    }

    public BlurSpec withSigma(double otherSigma) {
        return new BlurSpec(width, height, otherSigma, kernel, quality, method, edge, streak, streakAngle);
    }

    public BlurSpec withStreak(double otherStreak) {
        return new BlurSpec(width, height, sigma, kernel, quality, method, edge, otherStreak, streakAngle);
    }
}
