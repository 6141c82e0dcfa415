package io.github.jmeblur.benchmark;

import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sigmas between the powers of two, and the weak ones that every fade crosses. */
final class BetweenBench {
    private static final List<Integer> SIGMAS = List.of(1, 2, 3, 6, 12, 24, 48);
    private static final List<Contender> OURS = List.of(Contender.LOW, Contender.MEDIUM);

    private record Case(int sigma, Contender contender) {}

    private BetweenBench() {}

    static void run(Race race, Report report) {
        Pixels picture = TestPictures.detailed(Stage.WIDTH, Stage.HEIGHT);
        Stage stage = new Stage(GlWindow.open(), picture, null);
        Map<Case, Race.Entry> entries = new LinkedHashMap<>();
        Race.Results<Case> times;
        try (Skia skia = new Skia(picture)) {
            for (int sigma : SIGMAS) {
                OURS.forEach(
                        contender -> entries.put(new Case(sigma, contender), stage.entry(contender.filter(sigma))));
                entries.put(new Case(sigma, Contender.SKIA), skia.blur(sigma));
            }
            times = race.run("Timing other sigmas", entries);
        }
        report.table(
                "Other sigmas at 1080p, in ms",
                List.of("Sigma", "LOW", "MEDIUM", "Skia"),
                SIGMAS.stream()
                        .map(sigma -> Report.row(
                                sigma,
                                times.of(new Case(sigma, Contender.LOW)),
                                times.of(new Case(sigma, Contender.MEDIUM)),
                                times.of(new Case(sigma, Contender.SKIA))))
                        .toList());
        for (Contender contender : OURS) {
            report.atMost(
                    contender + "'s time at sigma 3 over that at 2",
                    times.of(new Case(3, contender)).over(times.of(new Case(2, contender))),
                    1);
        }
    }
}
