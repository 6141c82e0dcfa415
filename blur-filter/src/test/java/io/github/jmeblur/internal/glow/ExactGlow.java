package io.github.jmeblur.internal.glow;

import io.github.jmeblur.GlowFilter;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.Pixels;
import java.util.stream.IntStream;

/** Bloom as the manual defines it, on the CPU. */
public final class ExactGlow {
    private static final int GAUSSIANS = 5;

    private ExactGlow() {}

    /** A filter whose sigma is in real pixels, and that adds all of a halo. */
    public static GlowFilter inPixels(double sigma, double threshold) {
        GlowFilter filter = new GlowFilter();
        filter.setReferenceHeight(0);
        filter.setSigma((float) sigma);
        filter.setThreshold((float) threshold);
        filter.setIntensity(1);
        return filter;
    }

    /** The part of each pixel that glows. */
    public static Pixels above(double threshold, Pixels picture) {
        return Pixels.opaque(picture.width(), picture.height(), (x, y, c) -> {
            double largest = Math.max(picture.at(x, y, 0), Math.max(picture.at(x, y, 1), picture.at(x, y, 2)));
            return largest > threshold ? picture.at(x, y, c) * (largest - threshold) / largest : 0;
        });
    }

    public static Pixels halo(Pixels light, double sigma, double spread) {
        Pixels[] blurs = IntStream.range(0, GAUSSIANS)
                .mapToObj(i -> mirrored(light, sigma, i))
                .toArray(Pixels[]::new);
        double[] weights = weights(spread);
        return Pixels.opaque(light.width(), light.height(), (x, y, c) -> {
            double sum = 0;
            for (int i = 0; i < GAUSSIANS; i++) {
                sum += weights[i] * blurs[i].at(x, y, c);
            }
            return sum;
        });
    }

    /** The same for a lamp, and far quicker, since a rectangle is a row times a column. */
    static Pixels halo(Lamp lamp, int width, int height, double sigma, double spread) {
        double[][] across = profiles(width, lamp.left(), lamp.side(), sigma);
        double[][] up = profiles(height, lamp.bottom(), lamp.side(), sigma);
        double[] weights = weights(spread);
        return Pixels.opaque(width, height, (x, y, c) -> {
            double sum = 0;
            for (int i = 0; i < GAUSSIANS; i++) {
                sum += weights[i] * across[i][x] * up[i][y];
            }
            return lamp.brightness() * sum;
        });
    }

    /** It has the picture's alpha. */
    public static Pixels added(Pixels picture, Pixels halo) {
        return new Pixels(
                picture.width(),
                picture.height(),
                (x, y, c) -> picture.at(x, y, c) + (c == Pixels.ALPHA ? 0 : halo.at(x, y, c)));
    }

    private static double[][] profiles(int pixels, int start, int side, double sigma) {
        Pixels row = Pixels.opaque(pixels, 1, (x, y, c) -> x >= start && x < start + side ? 1 : 0);
        return IntStream.range(0, GAUSSIANS)
                .mapToObj(i -> mirrored(row, sigma, i))
                .map(blur -> IntStream.range(0, pixels)
                        .mapToDouble(x -> blur.at(x, 0, 0))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static Pixels mirrored(Pixels light, double sigma, int gaussian) {
        return ExactBlur.convolve(light, ExactBlur.gaussianKernel(sigma * (1 << gaussian) / 16), ExactBlur.Edge.MIRROR);
    }

    private static double[] weights(double spread) {
        double total = IntStream.range(0, GAUSSIANS)
                .mapToDouble(i -> Math.pow(spread, i))
                .sum();
        return IntStream.range(0, GAUSSIANS)
                .mapToDouble(i -> Math.pow(spread, i) / total)
                .toArray();
    }
}
