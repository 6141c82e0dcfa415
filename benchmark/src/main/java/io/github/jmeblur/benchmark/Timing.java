package io.github.jmeblur.benchmark;

import java.util.Locale;
import java.util.stream.DoubleStream;

/** A median in milliseconds, and half the distance between the quartiles as a share of it. */
record Timing(double median, double spread) {
    static Timing of(double... milliseconds) {
        double[] sorted = DoubleStream.of(milliseconds).sorted().toArray();
        int last = sorted.length - 1;
        double median = (sorted[last / 2] + sorted[last - last / 2]) / 2;
        return new Timing(median, (sorted[last - last / 4] - sorted[last / 4]) / 2 / median);
    }

    double over(Timing other) {
        return median / other.median;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, median < 1 ? "%.3f ±%.0f%%" : "%.1f ±%.0f%%", median, 100 * spread);
    }
}
