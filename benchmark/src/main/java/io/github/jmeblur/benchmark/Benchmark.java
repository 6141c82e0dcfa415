package io.github.jmeblur.benchmark;

import io.github.jmeblur.harness.GlWindow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.lwjgl.opengl.GL11;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line. */
@Command(name = "bench", description = "Times jme-blur beside its peers, and writes a report and a chart.")
public final class Benchmark implements Callable<Integer> {
    private enum Part {
        FILTERS,
        BETWEEN,
        STREAKS,
        FOCUS,
        LENS,
        MOTION,
        CURVES,
        TRANSLUCENT,
        GLOW,
        PANELS,
        FIRST_USE,
        HITCHES,
        GLASS_CPU,
        VOLUMES
    }

    @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    private List<Part> parts = new ArrayList<>();

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "Timed runs of each contender. Default: ${DEFAULT-VALUE}.")
    private int rounds = 15;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of(System.getProperty("benchmark.out", "results"));

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this text.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        if (rounds < 1) {
            System.err.println("--rounds is " + rounds + " but must be 1 or more");
            return 2;
        }
        Files.createDirectories(out);
        GlWindow.open();
        Report report = new Report("%s, %d processors, Java %d, %d rounds"
                .formatted(
                        GL11.glGetString(GL11.GL_RENDERER),
                        Runtime.getRuntime().availableProcessors(),
                        Runtime.version().feature(),
                        rounds));
        Race race = new Race(rounds);
        for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
            run(part, race, report);
        }
        GlWindow.close();
        Files.writeString(out.resolve("report.md"), report.toString());
        System.out.println(report + "\nWritten to " + out.toAbsolutePath());
        return 0;
    }

    private void run(Part part, Race race, Report report) throws IOException {
        switch (part) {
            case FILTERS -> new FilterBench(race, report).run(out.resolve("chart.png"));
            case BETWEEN -> BetweenBench.run(race, report);
            case STREAKS -> StreakBench.run(race, report);
            case FOCUS -> FocusBench.run(race, report);
            case LENS -> LensBench.run(race, report);
            case MOTION -> MotionBench.run(race, report);
            case CURVES -> CurveBench.run(race, report);
            case TRANSLUCENT -> TranslucentBench.run(race, report);
            case GLOW -> GlowBench.run(race, report, out.resolve("glow.png"));
            case PANELS -> PanelBench.run(race, report);
            case FIRST_USE -> FirstUseBench.run(report);
            case HITCHES -> HitchBench.run(report);
            case GLASS_CPU -> GlassCpuBench.run(race, report);
            case VOLUMES -> VolumeBench.run(race, report);
        }
    }
}
