package io.github.jmeblur.internal.gaussian;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.settings.SampleLimit;

/**
 * Everything that decides a plan. The size, sigma and streak are in real pixels.
 *
 * @param sizeLimit the longest side that a buffer may have, which the picture's own must not exceed
 */
public record BlurSpec(
        int width,
        int height,
        double sigma,
        BlurKernel kernel,
        BlurQuality quality,
        BlurMethod method,
        EdgeMode edge,
        double streak,
        double streakAngle,
        int sizeLimit) {

    /** The most texture samples per pixel in one pass. */
    public int maxSamples() {
        return SampleLimit.of(quality);
    }

    /** Whether margins grow and shrink with the strength, so that a fade meets many sizes of buffer. */
    boolean hasVaryingMargins() {
        return edge != EdgeMode.CLAMP || streak > 0;
    }

    public BlurSpec withSigma(double otherSigma) {
        return new BlurSpec(width, height, otherSigma, kernel, quality, method, edge, streak, streakAngle, sizeLimit);
    }

    BlurSpec withStreak(double otherStreak) {
        return new BlurSpec(width, height, sigma, kernel, quality, method, edge, otherStreak, streakAngle, sizeLimit);
    }

    /** The widest margin, in texels of this pitch, that a buffer has room for on both ends of so many pixels. */
    public int marginRoom(int pixels, double pitch) {
        return Math.max(0, (sizeLimit - (int) Math.ceil(pixels / pitch)) / 2);
    }
}
