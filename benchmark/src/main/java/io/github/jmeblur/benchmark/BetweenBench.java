package io.github.jmeblur.benchmark;

import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Sigmas between the powers of two, and the weak ones that every fade crosses. */
final class BetweenBench {
    private static final List<Integer> SIGMAS = List.of(1, 2, 3, 6, 12, 24, 48);
    private static final List<Contender> OURS = List.of(Contender.LOW, Contender.MEDIUM);

    private BetweenBench() {}

    static void run(Race race, Report report) {
        Pixels picture = TestPictures.detailed(Stage.WIDTH, Stage.HEIGHT);
        Stage stage = new Stage(GlWindow.open(), picture, null);
        List<Race.Entry> entries = new ArrayList<>();
        List<Timing> times;
        try (Skia skia = new Skia(picture)) {
            for (int sigma : SIGMAS) {
                OURS.forEach(contender -> entries.add(stage.entry(contender.filter(sigma))));
                entries.add(skia.blur(sigma));
            }
            times = race.run("Timing other sigmas", entries);
        }
        int columns = OURS.size() + 1;
        report.table(
                "Other sigmas at 1080p, in ms",
                List.of("Sigma", "LOW", "MEDIUM", "Skia"),
                IntStream.range(0, SIGMAS.size())
                        .mapToObj(row -> Report.row(
                                SIGMAS.get(row),
                                times.subList(row * columns, (row + 1) * columns)
                                        .toArray()))
                        .toList());
        for (int i = 0; i < OURS.size(); i++) {
            report.atMost(
                    OURS.get(i) + "'s time at sigma 3 over that at 2",
                    times.get(SIGMAS.indexOf(3) * columns + i).over(times.get(SIGMAS.indexOf(2) * columns + i)),
                    1);
        }
    }
}
