package io.github.jmeblur.harness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The reference: plain convolution in double precision, out to five sigma. */
public final class ExactBlur {
    /** What lies beyond the border. */
    public enum Edge {
        CLAMP,
        MIRROR,
        REPEAT;

        int fold(int index, int size) {
            if (index >= 0 && index < size) {
                return index;
            }
            return switch (this) {
                case CLAMP -> Math.max(0, Math.min(size - 1, index));
                case MIRROR -> Math.min(Math.floorMod(index, 2 * size), Math.floorMod(-1 - index, 2 * size));
                case REPEAT -> Math.floorMod(index, size);
            };
        }
    }

    /** Gives the sigma at a pixel. */
    public interface SigmaField {
        double at(int x, int y);
    }

    private ExactBlur() {}

    public static double[] gaussianKernel(double sigma) {
        return kernel((int) Math.ceil(5 * sigma), i -> i == 0 ? 1 : Math.exp(-i * i / (2 * sigma * sigma)));
    }

    /** Each pixel weighs as much as it overlaps a box of width sqrt(12 sigma^2 + 1). */
    public static double[] boxKernel(double sigma) {
        double half = Math.sqrt(12 * sigma * sigma + 1) / 2;
        return kernel((int) Math.ceil(half), i -> Math.max(0, Math.min(i + 0.5, half) - Math.max(i - 0.5, -half)));
    }

    public static Pixels gaussian(Pixels picture, double sigma) {
        return convolve(picture, gaussianKernel(sigma), Edge.CLAMP);
    }

    public static Pixels convolve(Pixels picture, double[] kernel, Edge edge) {
        return convolve(picture, kernel, kernel, edge);
    }

    public static Pixels convolve(Pixels picture, double[] across, double[] up, Edge edge) {
        int channels = Pixels.CHANNELS;
        double[][] rows = new double[picture.height()][picture.width() * channels];
        for (int y = 0; y < rows.length; y++) {
            int row = y;
            Arrays.setAll(rows[y], i -> picture.at(i / channels, row, i % channels));
        }
        double[][] columns = blurAcrossLines(transpose(blurAcrossLines(rows, up, edge)), across, edge);
        return new Pixels(picture.width(), picture.height(), (x, y, c) -> columns[x][y * channels + c]);
    }

    /** One pixel of a Gaussian blur, for references whose sigma differs from pixel to pixel. */
    private static double[] gaussianAt(Pixels picture, int x, int y, double sigma, Edge edge) {
        double[] kernel = gaussianKernel(sigma);
        double[] across = foldedWeights(kernel, x, picture.width(), edge);
        double[] up = foldedWeights(kernel, y, picture.height(), edge);
        int[] columns =
                IntStream.range(0, across.length).filter(i -> across[i] > 0).toArray();
        double[] sum = new double[Pixels.CHANNELS];
        for (int row = 0; row < up.length; row++) {
            for (int i = 0; up[row] > 0 && i < columns.length; i++) {
                picture.addTo(sum, columns[i], row, up[row] * across[columns[i]]);
            }
        }
        return sum;
    }

    /** A Gaussian with its own sigma at each pixel. It is slow, so it gives only what {@link #everyNth} keeps. */
    public static Pixels varying(Pixels picture, SigmaField sigma, Edge edge, int step) {
        return atEveryNth(picture, step, (x, y) -> gaussianAt(picture, x, y, sigma.at(x, y), edge));
    }

    /**
     * Any kernel of the offset in x and y, out to a reach. It is slow, so it gives only what {@link #everyNth} keeps.
     */
    public static Pixels spread(Pixels picture, DoubleBinaryOperator kernel, int reach, Edge edge, int step) {
        List<double[]> taps = new ArrayList<>();
        for (int y = -reach; y <= reach; y++) {
            for (int x = -reach; x <= reach; x++) {
                taps.add(new double[] {x, y, kernel.applyAsDouble(x, y)});
            }
        }
        double total = taps.stream().mapToDouble(tap -> tap[2]).sum();
        taps.removeIf(tap -> tap[2] < 1e-8 * total);
        taps.forEach(tap -> tap[2] /= total);
        return atEveryNth(picture, step, (x, y) -> weightedSum(picture, x, y, taps, edge));
    }

    /** Works out, on all cores, the pixels that {@link #everyNth} keeps. */
    private static Pixels atEveryNth(Pixels picture, int step, BiFunction<Integer, Integer, double[]> colourAt) {
        int width = picture.width() / step;
        double[][] colours = IntStream.range(0, width * (picture.height() / step))
                .parallel()
                .mapToObj(i -> colourAt.apply(i % width * step, i / width * step))
                .toArray(double[][]::new);
        return new Pixels(width, picture.height() / step, (x, y, c) -> colours[y * width + x][c]);
    }

    /** A tap is its offset in x and y, and its weight. */
    private static double[] weightedSum(Pixels picture, int x, int y, List<double[]> taps, Edge edge) {
        double[] sum = new double[Pixels.CHANNELS];
        for (double[] tap : taps) {
            int column = edge.fold(x + (int) tap[0], picture.width());
            int row = edge.fold(y + (int) tap[1], picture.height());
            picture.addTo(sum, column, row, tap[2]);
        }
        return sum;
    }

    /** A Gaussian whose covariance is sigma's plus a streak's along an angle, in what {@link #everyNth} keeps. */
    public static Pixels streak(Pixels picture, double sigma, double streak, double angle, Edge edge, int step) {
        double longer = Math.hypot(sigma, streak);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return spread(
                picture,
                (x, y) -> Math.exp(
                        -(Math.pow((x * cos + y * sin) / longer, 2) + Math.pow((y * cos - x * sin) / sigma, 2)) / 2),
                (int) (4.5 * longer),
                edge,
                step);
    }

    /** An even disc, with a rim one pixel wide. */
    public static Pixels disc(Pixels picture, double radius, Edge edge, int step) {
        return spread(
                picture,
                (x, y) -> Math.max(0, Math.min(1, radius + 0.5 - Math.hypot(x, y))),
                (int) radius + 1,
                edge,
                step);
    }

    public static Pixels everyNth(Pixels picture, int step) {
        return new Pixels(
                picture.width() / step, picture.height() / step, (x, y, c) -> picture.at(x * step, y * step, c));
    }

    private static double[] kernel(int radius, DoubleUnaryOperator weight) {
        double[] kernel = IntStream.rangeClosed(-radius, radius)
                .mapToDouble(weight::applyAsDouble)
                .toArray();
        double total = Arrays.stream(kernel).sum();
        return Arrays.stream(kernel).map(value -> value / total).toArray();
    }

    /** How much each position counts for the one at the centre, once what lies outside has been folded in. */
    private static double[] foldedWeights(double[] kernel, int centre, int size, Edge edge) {
        double[] weights = new double[size];
        for (int i = 0; i < kernel.length; i++) {
            weights[edge.fold(centre + i - kernel.length / 2, size)] += kernel[i];
        }
        return weights;
    }

    private static double[][] blurAcrossLines(double[][] lines, double[] kernel, Edge edge) {
        return IntStream.range(0, lines.length)
                .parallel()
                .mapToObj(centre -> weightedSum(lines, foldedWeights(kernel, centre, lines.length, edge)))
                .toArray(double[][]::new);
    }

    private static double[] weightedSum(double[][] lines, double[] weights) {
        double[] sum = new double[lines[0].length];
        for (int i = 0; i < lines.length; i++) {
            double[] line = lines[i];
            double weight = weights[i];
            if (weight > 0) {
                for (int j = 0; j < sum.length; j++) {
                    sum[j] += weight * line[j];
                }
            }
        }
        return sum;
    }

    private static double[][] transpose(double[][] lines) {
        int channels = Pixels.CHANNELS;
        double[][] turned = new double[lines[0].length / channels][lines.length * channels];
        for (int i = 0; i < lines.length; i++) {
            for (int j = 0; j < turned.length; j++) {
                System.arraycopy(lines[i], j * channels, turned[j], i * channels, channels);
            }
        }
        return turned;
    }
}
