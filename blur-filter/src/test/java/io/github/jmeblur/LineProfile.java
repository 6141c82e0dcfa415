package io.github.jmeblur;

import io.github.jmeblur.harness.Pixels;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The brightness across a blurred line. */
public record LineProfile(double[] values) {

    public static LineProfile acrossColumns(Pixels pixels) {
        return new LineProfile(IntStream.range(0, pixels.width())
                .mapToDouble(x -> pixels.at(x, pixels.height() / 2, 1))
                .toArray());
    }

    public static LineProfile acrossRows(Pixels pixels) {
        return new LineProfile(IntStream.range(0, pixels.height())
                .mapToDouble(y -> pixels.at(pixels.width() / 2, y, 1))
                .toArray());
    }

    public double centre() {
        return mean(position -> position);
    }

    public double sigma() {
        double centre = centre();
        return Math.sqrt(mean(position -> (position - centre) * (position - centre)));
    }

    /** How many times it rises and then falls again by more than a fraction of its height. */
    public int peaks(double fraction) {
        double noticeable = Arrays.stream(values).max().orElseThrow() * fraction;
        int peaks = 0;
        boolean rising = true;
        double extreme = 0;
        for (double value : values) {
            if (rising ? value < extreme - noticeable : value > extreme + noticeable) {
                peaks += rising ? 1 : 0;
                rising = !rising;
            }
            extreme = rising ? Math.max(extreme, value) : Math.min(extreme, value);
        }
        return peaks;
    }

    private double mean(DoubleUnaryOperator ofPosition) {
        return IntStream.range(0, values.length)
                        .mapToDouble(i -> values[i] * ofPosition.applyAsDouble(i))
                        .sum()
                / Arrays.stream(values).sum();
    }
}
