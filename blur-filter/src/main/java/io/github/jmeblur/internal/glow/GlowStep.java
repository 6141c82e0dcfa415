package io.github.jmeblur.internal.glow;

import io.github.jmeblur.internal.gaussian.BlurStep;
import io.github.jmeblur.internal.gaussian.DownsampleKernel;
import io.github.jmeblur.internal.gaussian.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One draw: every target texel becomes a weighted mean of samples around its own position in the source. */
record GlowStep(Grid source, Grid target, List<Tap> taps) {
    /** The weights of TENT_4 that are left out: three in each corner, of 1/1024 and 3/1024. */
    private static final double FAINT = 3.5 / 1024;

    /** The offset is in source texels. */
    record Tap(double x, double y, double weight) {}

    /** Bilinear samples, which take up to four texels each. */
    static GlowStep of(BlurStep step) {
        return new GlowStep(
                step.source(),
                step.target(),
                IntStream.range(0, step.samples())
                        .mapToObj(i -> new Tap(step.offsetX(i), step.offsetY(i), step.weight(i)))
                        .collect(Collectors.toList()));
    }

    /** A downsample with one sample for each pixel, so that a threshold can come before any averaging. */
    static GlowStep pixelByPixel(Grid picture, Grid target, DownsampleKernel kernel) {
        List<Tap> taps = new ArrayList<>();
        int factor = kernel.factor;
        for (double y = 0.5 - factor; y < factor; y++) {
            for (double x = 0.5 - factor; x < factor; x++) {
                double weight = kernel.weightAt(x) * kernel.weightAt(y) + trimming(kernel, x, y);
                if (weight > 1e-9) {
                    taps.add(new Tap(x, y, weight));
                }
            }
        }
        return new GlowStep(picture, target, List.copyOf(taps));
    }

    /**
     * A pixel goes to four texels. If the furthest gets very little, that is taken from it and from the nearest, and
     * given to the two others. This keeps the pixel's energy and its centre, and saves 12 of 64 samples.
     */
    private static double trimming(DownsampleKernel kernel, double x, double y) {
        double across = Math.abs(x);
        double up = Math.abs(y);
        double furthest = kernel.weightAt(Math.max(across, kernel.factor - across))
                * kernel.weightAt(Math.max(up, kernel.factor - up));
        boolean onTheDiagonal = (2 * across < kernel.factor) == (2 * up < kernel.factor);
        return furthest > FAINT ? 0 : onTheDiagonal ? -furthest : furthest;
    }
}
