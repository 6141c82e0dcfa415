package io.github.jmeblur.benchmark;

import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import java.util.ArrayList;
import java.util.List;

/** Sigmas between the powers of two. Those are where a plan has just gained a level, and so is cheapest. */
final class BetweenBench {
    private static final List<Integer> SIGMAS = List.of(1, 3, 6, 12, 24, 48);

    private BetweenBench() {}

    static void run(Race race, Report report) {
        Pixels picture = TestPictures.detailed(Stage.WIDTH, Stage.HEIGHT);
        Stage stage = new Stage(GlWindow.open(), picture, null);
        List<List<String>> rows = new ArrayList<>();
        try (Skia skia = new Skia(picture)) {
            for (int sigma : SIGMAS) {
                List<Timing> times = race.run(
                        "Timing sigma " + sigma,
                        List.of(stage.entry(Contender.MEDIUM.filter(sigma)), skia.blur(sigma)));
                rows.add(List.of(
                        "" + sigma, times.get(0).toString(), times.get(1).toString()));
            }
        }
        report.table("Other sigmas at 1080p, in ms", List.of("Sigma", "MEDIUM", "Skia"), rows);
    }
}
