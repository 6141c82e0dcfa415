package io.github.jmeblur.internal.gaussian;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.EdgeMode;

/** Settings from which a blur can be planned. Those that have no choice of kernel, method or streak take the usual. */
public interface KernelSettings {
    double pixelSigma(int height);

    BlurQuality quality();

    EdgeMode edge();

    default BlurKernel kernel() {
        return BlurKernel.GAUSSIAN;
    }

    default BlurMethod method() {
        return BlurMethod.AUTO;
    }

    default double pixelStreak(int height) {
        return 0;
    }

    default double streakAngle() {
        return 0;
    }

    /** What these settings ask for in a view of this size. */
    default BlurSpec spec(int width, int height, int sizeLimit) {
        return new BlurSpec(
                width,
                height,
                pixelSigma(height),
                kernel(),
                quality(),
                method(),
                edge(),
                pixelStreak(height),
                streakAngle(),
                sizeLimit);
    }

    /** Whether {@link #spec} would return this, found without allocating. */
    default boolean asksFor(BlurSpec spec, int width, int height) {
        return spec.width() == width
                && spec.height() == height
                && spec.sigma() == pixelSigma(height)
                && spec.kernel() == kernel()
                && spec.quality() == quality()
                && spec.method() == method()
                && spec.edge() == edge()
                && spec.streak() == pixelStreak(height)
                && spec.streakAngle() == streakAngle();
    }
}
