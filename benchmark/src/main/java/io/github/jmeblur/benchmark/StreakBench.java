package io.github.jmeblur.benchmark;

import com.jme3.math.FastMath;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Streaks of growing length, beside Skia's blur with unequal sigmas, which has no other angles. */
final class StreakBench {
    private static final List<Integer> STREAKS = List.of(8, 32, 128);

    private record Kind(String name, float sigma, float angle) {}

    private record Case(int streak, Contender contender) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("Sigma 0, across", 0, 0),
            new Kind("Sigma 4, across", 4, 0),
            new Kind("Sigma 2, at 30 degrees", 2, FastMath.PI / 6));

    private StreakBench() {}

    static void run(Race race, Report report) {
        Pixels picture = TestPictures.detailed(Stage.WIDTH, Stage.HEIGHT);
        Stage stage = new Stage(GlWindow.open(), picture, null);
        List<List<String>> rows = new ArrayList<>();
        try (Skia skia = new Skia(picture)) {
            for (Kind kind : KINDS) {
                Map<Case, Race.Entry> entries = new LinkedHashMap<>();
                for (int streak : STREAKS) {
                    entries.put(new Case(streak, Contender.MEDIUM), stage.entry(filter(kind, streak)));
                    if (kind.angle == 0) {
                        entries.put(
                                new Case(streak, Contender.SKIA),
                                skia.blur((float) Math.hypot(kind.sigma, streak), kind.sigma));
                    }
                }
                Race.Results<Case> times = race.run("Timing streaks", entries);
                for (int streak : STREAKS) {
                    rows.add(Report.row(
                            kind.name,
                            streak,
                            times.of(new Case(streak, Contender.MEDIUM)),
                            stage.tryOut(filter(kind, streak)).passes(),
                            kind.angle == 0 ? times.of(new Case(streak, Contender.SKIA)) : ""));
                }
                report.atMost(
                        kind.name + ": a streak of 128 over one of 8",
                        times.of(new Case(128, Contender.MEDIUM)).over(times.of(new Case(8, Contender.MEDIUM))),
                        2);
            }
        }
        report.table("Streaks at 1080p, MEDIUM", List.of("Blur", "Streak", "ms", "Passes", "Skia's ms"), rows);
    }

    private static BlurFilter filter(Kind kind, float streak) {
        BlurFilter filter = Stage.inPixels(new BlurFilter(kind.sigma), BlurQuality.MEDIUM);
        filter.setStreak(streak);
        filter.setStreakAngle(kind.angle);
        return filter;
    }
}
