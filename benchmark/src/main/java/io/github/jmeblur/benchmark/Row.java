package io.github.jmeblur.benchmark;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** Everything measured for one size and sigma. */
final class Row {
    final int width;
    final int height;
    final int sigma;
    final Map<Contender, Timing> times = new EnumMap<>(Contender.class);
    final Map<Contender, Double> decibels = new EnumMap<>(Contender.class);
    final Map<Contender, Cost> costs = new EnumMap<>(Contender.class);

    /** What holds on any GPU. Memory is in full-size RGBA8 frames. */
    record Cost(int passes, double samples, double frames) {
        @Override
        public String toString() {
            return passes + " / " + Report.number(samples, 2) + " / " + Report.number(frames, 2);
        }
    }

    Row(int width, int height, int sigma) {
        this.width = width;
        this.height = height;
        this.sigma = sigma;
    }

    Timing time(Contender contender) {
        return Objects.requireNonNull(times.get(contender));
    }

    double ratio(Contender contender, Contender other) {
        return time(contender).over(time(other));
    }

    Cost mediumCost() {
        return Objects.requireNonNull(costs.get(Contender.MEDIUM));
    }

    double mediumTimePerPixel() {
        return time(Contender.MEDIUM).median() / width / height;
    }
}
