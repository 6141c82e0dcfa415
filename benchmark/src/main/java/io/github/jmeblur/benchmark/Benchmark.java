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
    private interface Run {
        void run(Race race, Report report, Path out) throws IOException;
    }

    private enum Part {
        FILTERS((race, report, out) -> new FilterBench(race, report).run(out.resolve("chart.png"))),
        BETWEEN((race, report, out) -> BetweenBench.run(race, report)),
        EIGHT_BIT((race, report, out) -> EightBitBench.run(race, report)),
        STREAKS((race, report, out) -> StreakBench.run(race, report)),
        FOCUS((race, report, out) -> FocusBench.run(race, report)),
        LENS((race, report, out) -> LensBench.run(race, report)),
        MOTION((race, report, out) -> MotionBench.run(race, report)),
        CURVES((race, report, out) -> CurveBench.run(race, report)),
        TRANSLUCENT((race, report, out) -> TranslucentBench.run(race, report)),
        GLOW((race, report, out) -> GlowBench.run(race, report, out.resolve("glow.png"))),
        PANELS((race, report, out) -> PanelBench.run(race, report)),
        FIRST_USE((race, report, out) -> FirstUseBench.run(report)),
        HITCHES((race, report, out) -> HitchBench.run(report)),
        GLASS_CPU((race, report, out) -> GlassCpuBench.run(race, report)),
        VOLUMES((race, report, out) -> VolumeBench.run(race, report));

        @SuppressWarnings("ImmutableEnumChecker") // The lambdas capture nothing.
        private final Run run;

        Part(Run run) {
            this.run = run;
        }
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
            part.run.run(race, report, out);
        }
        GlWindow.close();
        Files.writeString(out.resolve("report.md"), report.toString());
        System.out.println(report + "\nWritten to " + out.toAbsolutePath());
        return 0;
    }
}
