package io.github.jmeblur.benchmark;

import com.jme3.texture.Image.Format;
import java.util.List;
import java.util.stream.Stream;

/** The blur beside Skia's when both read and write RGBA8, so that neither pays for decoding floats. */
final class EightBitBench {
    private static final List<Integer> SIGMAS = List.of(2, 4, 8, 16, 32, 64, 128);

    private EightBitBench() {}

    static void run(Race race, Report report) {
        SkiaRace times = SkiaRace.run(race, "Timing RGBA8", SIGMAS, Format.RGBA8);
        report.table(
                "Speed over Skia's at 1080p, from RGBA8 to RGBA8",
                Stream.of(Stream.of("Sigma"), SIGMAS.stream().map(String::valueOf), Stream.of("Geometric mean"))
                        .flatMap(cells -> cells)
                        .toList(),
                SkiaRace.OURS.stream().map(contender -> rowOf(contender, times)).toList());
    }

    private static List<String> rowOf(Contender contender, SkiaRace times) {
        List<Double> speeds = SIGMAS.stream()
                .map(sigma -> times.of(sigma, Contender.SKIA).over(times.of(sigma, contender)))
                .toList();
        double mean = Math.exp(speeds.stream().mapToDouble(Math::log).sum() / speeds.size());
        return Stream.concat(
                        Stream.of(contender.label),
                        Stream.concat(speeds.stream(), Stream.of(mean)).map(speed -> Report.number(speed, 2)))
                .toList();
    }
}
