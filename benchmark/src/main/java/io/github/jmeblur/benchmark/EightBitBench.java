package io.github.jmeblur.benchmark;

import com.jme3.texture.Image.Format;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The blur beside Skia's when both read and write RGBA8, so that neither pays for decoding floats. */
final class EightBitBench {
    private static final List<Integer> SIGMAS = List.of(2, 4, 8, 16, 32, 64, 128);
    private static final List<Contender> OURS = List.of(Contender.LOW, Contender.MEDIUM);

    private record Case(int sigma, Contender contender) {}

    private EightBitBench() {}

    static void run(Race race, Report report) {
        Pixels picture = TestPictures.detailed(Stage.WIDTH, Stage.HEIGHT);
        Stage stage = new Stage(GlWindow.open(), picture, Format.RGBA8);
        Map<Case, Race.Entry> entries = new LinkedHashMap<>();
        try (Skia skia = new Skia(picture)) {
            for (int sigma : SIGMAS) {
                OURS.forEach(
                        contender -> entries.put(new Case(sigma, contender), stage.entry(contender.filter(sigma))));
                entries.put(new Case(sigma, Contender.SKIA), skia.blur(sigma));
            }
            Race.Results<Case> times = race.run("Timing RGBA8", entries);
            report.table(
                    "Speed over Skia's at 1080p, from RGBA8 to RGBA8",
                    Stream.of(Stream.of("Sigma"), SIGMAS.stream().map(String::valueOf), Stream.of("Geometric mean"))
                            .flatMap(cells -> cells)
                            .toList(),
                    OURS.stream().map(contender -> rowOf(contender, times)).toList());
        }
    }

    private static List<String> rowOf(Contender contender, Race.Results<Case> times) {
        List<Double> speeds = SIGMAS.stream()
                .map(sigma -> times.of(new Case(sigma, Contender.SKIA)).over(times.of(new Case(sigma, contender))))
                .toList();
        double mean = Math.exp(speeds.stream().mapToDouble(Math::log).sum() / speeds.size());
        return Stream.concat(
                        Stream.of(contender.label),
                        Stream.concat(speeds.stream(), Stream.of(mean)).map(speed -> Report.number(speed, 2)))
                .toList();
    }
}
