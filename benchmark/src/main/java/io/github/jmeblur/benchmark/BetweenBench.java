package io.github.jmeblur.benchmark;

import java.util.List;

/** Sigmas between the powers of two, and the weak ones that every fade crosses. */
final class BetweenBench {
    private static final List<Integer> SIGMAS = List.of(1, 2, 3, 6, 12, 24, 48);

    private BetweenBench() {}

    static void run(Race race, Report report) {
        SkiaRace times = SkiaRace.run(race, "Timing other sigmas", SIGMAS, null);
        report.table(
                "Other sigmas at 1080p, in ms",
                List.of("Sigma", "LOW", "MEDIUM", "Skia"),
                SIGMAS.stream()
                        .map(sigma -> Report.row(
                                sigma,
                                times.of(sigma, Contender.LOW),
                                times.of(sigma, Contender.MEDIUM),
                                times.of(sigma, Contender.SKIA)))
                        .toList());
        for (Contender contender : SkiaRace.OURS) {
            report.atMost(
                    contender + "'s time at sigma 3 over that at 2",
                    times.of(3, contender).over(times.of(2, contender)),
                    1);
        }
    }
}
