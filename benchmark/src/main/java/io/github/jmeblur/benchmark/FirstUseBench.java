package io.github.jmeblur.benchmark;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import io.github.jmeblur.AbstractBlurFilter;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.FocusBlurFilter;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.panel.FrostedPanel;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lwjgl.opengl.GL11;

/**
 * What a blur costs the first time, with nothing compiled. Each kind gets a new process, in which the drivers' caches
 * are switched off, since they would otherwise remember an earlier run.
 */
public final class FirstUseBench {
    private static final int FADE_FRAMES = 60;
    private static final int PROCESSES = 3;

    private enum Kind {
        FILTER("BlurFilter"),
        FOCUS("FocusBlurFilter"),
        LENS("LensBlurFilter"),
        GLASS("FrostedPanel, preloaded"),
        PROGRESSIVE("The same, progressive");

        final String label;

        Kind(String label) {
            this.label = label;
        }
    }

    private enum Figure {
        MS_TO_ADD,
        SHADERS,
        MORE_SHADERS_FOR_LOOK,
        FIRST_FADE_OVER_SECOND
    }

    private FirstUseBench() {}

    static void run(Report report) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            System.err.println("Timing the first use of " + kind.label);
            List<Map<Figure, Double>> runs = new ArrayList<>();
            for (int i = 0; i < PROCESSES; i++) {
                runs.add(inNewProcess(kind));
            }
            rows.add(Report.row(
                    kind.label,
                    Report.number(median(runs, Figure.MS_TO_ADD), 0),
                    (int) median(runs, Figure.SHADERS),
                    (int) median(runs, Figure.MORE_SHADERS_FOR_LOOK),
                    Report.number(median(runs, Figure.FIRST_FADE_OVER_SECOND), 2)));
            if (kind == Kind.LENS) {
                report.atMost("Shaders compiled by adding a lens", median(runs, Figure.SHADERS), 10);
            }
            if (kind == Kind.FILTER) {
                report.atMost("Shaders compiled by adding a default filter", median(runs, Figure.SHADERS), 12);
                report.atMost("More shaders for tint, then noise", median(runs, Figure.MORE_SHADERS_FOR_LOOK), 2);
                report.atMost(
                        "The first fade's worst frame over the second's",
                        median(runs, Figure.FIRST_FADE_OVER_SECOND),
                        1.5);
            }
        }
        report.table(
                "First use at 1080p, with no shader cache",
                List.of(
                        "Blur",
                        "ms to add",
                        "Shaders",
                        "More for tint and noise",
                        "First fade's worst frame over the second's"),
                rows);
    }

    /** Prints one kind's figures, each on a line after its name. */
    public static void main(String[] arguments) {
        Kind kind = Kind.valueOf(arguments[0]);
        GlWindow window = GlWindow.open();
        View view = window.offScreen(Stage.WIDTH, Stage.HEIGHT).show(TestPictures.detailed(Stage.WIDTH, Stage.HEIGHT));
        frameMs(window);
        int before = window.compiledShaders();

        long start = System.nanoTime();
        AbstractBlurFilter filter =
                switch (kind) {
                    case FOCUS -> new FocusBlurFilter(0);
                    case LENS -> new LensBlurFilter(0);
                    case FILTER, GLASS, PROGRESSIVE -> new BlurFilter(0);
                };
        FrostedPanel panel = new FrostedPanel(window.assets(), 800, 600);
        boolean glass = kind == Kind.GLASS || kind == Kind.PROGRESSIVE;
        if (glass) {
            panel.setGradientEnd(new Vector2f(0, kind == Kind.PROGRESSIVE ? 1 : 0));
            view.gui().attachChild(panel);
            window.renderManager().preloadScene(panel);
        } else {
            view.filter(null, 1, filter);
        }
        frameMs(window);
        double adding = (System.nanoTime() - start) / 1e6;
        int shaders = window.compiledShaders();

        Consumer<Float> setSigma = glass ? panel::setSigma : filter::setSigma;
        double first = worstOfFade(window, setSigma);
        double ratio = first / worstOfFade(window, setSigma);
        filter.setTint(ColorRGBA.Red);
        panel.setTint(ColorRGBA.Red);
        frameMs(window);
        filter.setNoise(1);
        panel.setNoise(1);
        worstOfFade(window, setSigma);
        System.out.println(Figure.MS_TO_ADD + " " + adding);
        System.out.println(Figure.SHADERS + " " + (shaders - before));
        System.out.println(Figure.MORE_SHADERS_FOR_LOOK + " " + (window.compiledShaders() - shaders));
        System.out.println(Figure.FIRST_FADE_OVER_SECOND + " " + ratio);
        GlWindow.close();
    }

    private static double worstOfFade(GlWindow window, Consumer<Float> setSigma) {
        double worst = 0;
        for (int frame = 0; frame <= FADE_FRAMES; frame++) {
            float progress = (float) frame / FADE_FRAMES;
            setSigma.accept(32 * progress * progress * (3 - 2 * progress));
            worst = Math.max(worst, frameMs(window));
        }
        return worst;
    }

    private static double frameMs(GlWindow window) {
        long start = System.nanoTime();
        window.frame(0);
        GL11.glFinish();
        return (System.nanoTime() - start) / 1e6;
    }

    private static double median(List<Map<Figure, Double>> runs, Figure figure) {
        return Timing.of(runs.stream()
                        .mapToDouble(run -> Objects.requireNonNull(run.get(figure)))
                        .toArray())
                .median();
    }

    private static Map<Figure, Double> inNewProcess(Kind kind) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), FirstUseBench.class.getName(), kind.name()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(Map.of("MESA_SHADER_CACHE_DISABLE", "true", "__GL_SHADER_DISK_CACHE", "0"));
        String output = new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (output.isEmpty()) {
            throw new IOException("The process that times " + kind.label + " failed");
        }
        return output.lines()
                .map(line -> line.split(" "))
                .collect(Collectors.toMap(words -> Figure.valueOf(words[0]), words -> Double.valueOf(words[1])));
    }
}
