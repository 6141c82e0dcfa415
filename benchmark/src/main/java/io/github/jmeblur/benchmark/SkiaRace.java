package io.github.jmeblur.benchmark;

import com.jme3.texture.Image.Format;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The times of LOW, MEDIUM and Skia at 1080p, for several sigmas in one race. */
final class SkiaRace {
    static final List<Contender> OURS = List.of(Contender.LOW, Contender.MEDIUM);

    private final Race.Results<Case> times;

    private record Case(int sigma, Contender contender) {}

    private SkiaRace(Race.Results<Case> times) {
        this.times = times;
    }

    /** A null format leaves the processor's default. */
    static SkiaRace run(Race race, String title, List<Integer> sigmas, @Nullable Format format) {
        Pixels picture = TestPictures.detailed(Stage.WIDTH, Stage.HEIGHT);
        Stage stage = new Stage(GlWindow.open(), picture, format);
        Map<Case, Race.Entry> entries = new LinkedHashMap<>();
        try (Skia skia = new Skia(picture)) {
            for (int sigma : sigmas) {
                OURS.forEach(
                        contender -> entries.put(new Case(sigma, contender), stage.entry(contender.filter(sigma))));
                entries.put(new Case(sigma, Contender.SKIA), skia.blur(sigma));
            }
            return new SkiaRace(race.run(title, entries));
        }
    }

    Timing of(int sigma, Contender contender) {
        return times.of(new Case(sigma, contender));
    }
}
