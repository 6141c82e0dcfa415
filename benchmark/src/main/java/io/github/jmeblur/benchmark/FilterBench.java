package io.github.jmeblur.benchmark;

import com.jme3.post.Filter;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gaussian.GaussianPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The full-screen blur beside its peers. */
final class FilterBench {
    private static final int GROWTH_SIGMA = 16;

    private final Race race;
    private final Report report;
    private final List<Row> fullHd = IntStream.of(2, 4, 8, 16, 32, 64, 128)
            .mapToObj(sigma -> new Row(Stage.WIDTH, Stage.HEIGHT, sigma))
            .toList();
    private final Row small = new Row(1280, 720, GROWTH_SIGMA);
    private final Row middle = fullHdAt(GROWTH_SIGMA);
    private final Row large = new Row(3840, 2160, GROWTH_SIGMA);
    private final List<Row> rows =
            Stream.concat(fullHd.stream(), Stream.of(small, large)).toList();

    private record Case(Row row, Contender contender) {}

    FilterBench(Race race, Report report) {
        this.race = race;
        this.report = report;
    }

    void run(Path chart) throws IOException {
        // The three sizes share a race, since they are compared with each other.
        fullHd.forEach(row -> time(row.equals(middle) ? List.of(small, middle, large) : List.of(row)));
        rows.forEach(FilterBench::inspect);
        List<Contender> all = List.of(Contender.values());
        table("Time in ms: median and spread", all, (row, contender) -> row.time(contender)
                .toString());
        table(
                "Accuracy in dB",
                List.copyOf(EnumSet.range(Contender.LOW, Contender.SKIA)),
                (row, contender) -> Report.number(Objects.requireNonNull(row.decibels.get(contender)), 1));
        table(
                "Passes / samples per screen pixel / buffer memory in RGBA8 frames",
                Contender.OURS,
                (row, contender) -> String.valueOf(row.costs.get(contender)));
        table(
                "Time over the floor's",
                Contender.OURS.subList(0, 3),
                (row, contender) -> Report.number(row.ratio(contender, Contender.FLOOR), 2));
        checkTargets();
        TimeChart.save(fullHd, chart);
    }

    private void time(List<Row> together) {
        GlWindow window = GlWindow.open();
        Map<Case, Race.Entry> entries = new LinkedHashMap<>();
        List<Skia> peers = new ArrayList<>();
        for (Row row : together) {
            Pixels picture = TestPictures.detailed(row.width, row.height);
            Stage stage = new Stage(window, picture, null);
            Skia skia = new Skia(picture);
            peers.add(skia);
            for (Contender contender : Contender.values()) {
                entries.put(
                        new Case(row, contender),
                        contender == Contender.SKIA ? skia.blur(row.sigma) : stage.entry(contender.filter(row.sigma)));
            }
        }
        race.run("Timing sigma " + together.get(0).sigma, entries)
                .timings()
                .forEach((each, time) -> each.row.times.put(each.contender, time));
        peers.forEach(Skia::close);
    }

    /** With a half-float scene buffer, since the default one spoils the picture before any blur sees it. */
    private static void inspect(Row row) {
        System.err.println("Scoring sigma " + row.sigma + " at " + row.height + "p");
        Pixels picture = TestPictures.detailed(row.width, row.height);
        Pixels exact = ExactBlur.gaussian(picture, row.sigma);
        Stage stage = new Stage(GlWindow.open(), picture, Format.RGBA16F);
        for (Contender contender : EnumSet.range(Contender.LOW, Contender.KAWASE)) {
            Filter filter = contender.filter(row.sigma);
            Stage.Outcome outcome = stage.tryOut(filter);
            row.decibels.put(contender, outcome.picture().psnr(exact));
            if (filter instanceof BlurFilter blur) {
                BlurSpec spec = new BlurSpec(
                        row.width,
                        row.height,
                        row.sigma,
                        blur.getKernel(),
                        blur.getQuality(),
                        blur.getMethod(),
                        blur.getEdgeMode(),
                        0,
                        0,
                        Integer.MAX_VALUE);

                row.costs.put(contender, new Row.Cost(outcome.passes(), samplesPerPixel(spec), outcome.frames()));
            }
        }
        try (Skia skia = new Skia(picture)) {
            row.decibels.put(Contender.SKIA, skia.blurred(row.sigma).psnr(exact));
        }
    }

    private static double samplesPerPixel(BlurSpec spec) {
        return GaussianPlan.of(spec).steps().stream()
                        .mapToDouble(step -> (double) step.samples() * step.targetWidth() * step.targetHeight())
                        .sum()
                / spec.width()
                / spec.height();
    }

    private void table(String title, List<Contender> columns, BiFunction<Row, Contender, String> cell) {
        report.table(
                title,
                Stream.concat(Stream.of("Size", "Sigma"), columns.stream().map(contender -> contender.label))
                        .toList(),
                rows.stream()
                        .map(row -> Stream.concat(
                                        Stream.of(row.height + "p", "" + row.sigma),
                                        columns.stream().map(contender -> cell.apply(row, contender)))
                                .toList())
                        .toList());
    }

    private void checkTargets() {
        report.atLeast("LOW's speed over Skia's, geometric mean", speedOverSkia(Contender.LOW), 1.85);
        report.atLeast("MEDIUM's speed over Skia's, geometric mean", speedOverSkia(Contender.MEDIUM), 1.6);
        report.atLeast(
                "LOW's lowest accuracy in dB",
                from(0, row -> Objects.requireNonNull(row.decibels.get(Contender.LOW)))
                        .getMin(),
                50);
        report.atMost(
                "Samples per screen pixel, from sigma 32",
                from(32, row -> row.mediumCost().samples()).getMax(),
                2);
        report.atMost(
                "Time per pixel at 4K over that at 1080p",
                large.mediumTimePerPixel() / middle.mediumTimePerPixel(),
                1.2);
        report.atMost(
                "Buffer memory in RGBA8 frames, from sigma 8",
                from(8, row -> row.mediumCost().frames()).getMax(),
                1);
        report.atMost("LOW's time over MEDIUM's at sigma 2", fullHdAt(2).ratio(Contender.LOW, Contender.MEDIUM), 0.9);
        report.atMost(
                "The same at its worst sigma, less the spreads",
                from(
                                0,
                                row -> row.ratio(Contender.LOW, Contender.MEDIUM)
                                        - row.time(Contender.LOW).spread()
                                        - row.time(Contender.MEDIUM).spread())
                        .getMax(),
                1);
        report.atLeast(
                "MEDIUM's lowest accuracy in dB",
                from(0, row -> Objects.requireNonNull(row.decibels.get(Contender.MEDIUM)))
                        .getMin(),
                54);
    }

    private Row fullHdAt(int sigma) {
        return fullHd.stream().filter(row -> row.sigma == sigma).findAny().orElseThrow();
    }

    private double speedOverSkia(Contender contender) {
        return Math.exp(
                from(0, row -> Math.log(row.ratio(Contender.SKIA, contender))).getAverage());
    }

    private DoubleSummaryStatistics from(int sigma, ToDoubleFunction<Row> figure) {
        return fullHd.stream()
                .filter(row -> row.sigma >= sigma)
                .mapToDouble(figure)
                .summaryStatistics();
    }
}
