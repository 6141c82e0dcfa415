package io.github.jmeblur.benchmark;

import com.jme3.math.ColorRGBA;
import com.jme3.post.Filter;
import com.jme3.post.filters.BloomFilter;
import com.jme3.post.filters.SoftBloomFilter;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Sphere;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.GlowFilter;
import io.github.jmeblur.GlowSource;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.GpuObjects;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Bloom beside the engine's two: cost, steadiness as a light moves, and a picture of all three. */
final class GlowBench {
    /** A light moves by one pixel so many times, which takes it across a texel of each filter's finest grids. */
    private static final int STEPS = 8;

    private GlowBench() {}

    static void run(Race race, Report report, Path picture) {
        Map<String, Supplier<Filter>> filters = new LinkedHashMap<>();
        filters.put("GlowFilter", GlowFilter::new);
        filters.put("LOW", () -> glow(BlurQuality.LOW, 96, GlowSource.PICTURE));
        filters.put("HIGH", () -> glow(BlurQuality.HIGH, 96, GlowSource.PICTURE));
        filters.put("Sigma 48", () -> glow(BlurQuality.MEDIUM, 48, GlowSource.PICTURE));
        filters.put("Sigma 24", () -> glow(BlurQuality.MEDIUM, 24, GlowSource.PICTURE));
        filters.put("BOTH, with one object", () -> glow(BlurQuality.MEDIUM, 96, GlowSource.BOTH));
        filters.put("The engine's BloomFilter", BloomFilter::new);
        filters.put("The engine's SoftBloomFilter", SoftBloomFilter::new);

        View view = scene();
        Stage stage = new Stage(view, null);
        Map<String, Race.Entry> entries = new LinkedHashMap<>();
        entries.put(Stage.YARDSTICK, stage.entry(Stage.yardstick()));
        // Objects are found while the scene is queued.
        filters.forEach((name, filter) ->
                entries.put(name, stage.entry(filter.get(), () -> view.window().frame(0))));
        stage.drawScene();
        Race.Results<String> times = race.run("Timing bloom", entries);

        List<List<String>> rows = new ArrayList<>();
        rows.add(Report.row(Stage.YARDSTICK, times.of(Stage.YARDSTICK), "", "", ""));
        filters.forEach((name, filter) -> rows.add(Report.row(
                name,
                times.of(name),
                Stage.passes(scene(), filter.get()),
                memory(filter.get()),
                Report.number(swing(filter.get()), 1))));
        report.table(
                "Bloom at 1080p, with each filter's defaults unless a row says otherwise",
                List.of("Filter", "ms", "Passes", "Memory in frames", "Swing of a moving light's halo, %"),
                rows);
        report.atMost("Passes of bloom", Stage.passes(scene(), new GlowFilter()), 14);
        report.atMost("Swing of its halo, in percent", swing(new GlowFilter()), 2);
        report.table(
                "Bloom's shaders",
                List.of("Compiled by adding it", "With BOTH"),
                List.of(Report.row(shaders(GlowSource.PICTURE), shaders(GlowSource.BOTH))));
        sideBySide(new BloomFilter(), new SoftBloomFilter(), new GlowFilter()).save(picture);
    }

    private static GlowFilter glow(BlurQuality quality, float sigma, GlowSource source) {
        GlowFilter filter = new GlowFilter();
        filter.setQuality(quality);
        filter.setSigma(sigma);
        filter.setSource(source);
        return filter;
    }

    private static View scene() {
        View view = GlWindow.open()
                .offScreen(Stage.WIDTH, Stage.HEIGHT)
                .show(TestPictures.detailed(Stage.WIDTH / 2, Stage.HEIGHT / 2));
        Geometry ball = new Geometry("ball", new Sphere(16, 24, 1));
        ball.setMaterial(view.unshaded(ColorRGBA.Gray));
        GlowFilter.setGlow(ball, ColorRGBA.Cyan);
        view.scene().attachChild(ball);
        return view;
    }

    /** The engine's buffers cannot be told from the scene's. */
    private static String memory(Filter filter) {
        View view = scene();
        view.window().idle();
        long before = GpuObjects.count().bytes();
        view.filter(filter);
        view.window().frame(0);
        view.window().idle();
        double frames = (GpuObjects.count().bytes() - before) / (4.0 * Stage.WIDTH * Stage.HEIGHT);
        return filter instanceof GlowFilter ? Report.number(frames, 2) : "";
    }

    private static int shaders(GlowSource source) {
        return Stage.shaders(glow(BlurQuality.MEDIUM, 96, source));
    }

    /** From the least energy to the most, over the mean. The light is white, and 2 pixels wide. */
    private static double swing(Filter filter) {
        int width = Stage.HEIGHT / 3;
        View view = GlWindow.open().offScreen(width, Stage.HEIGHT, Format.RGBA32F);
        view.filter(filter);
        DoubleSummaryStatistics energies = IntStream.range(0, STEPS)
                .mapToDouble(step -> {
                    int left = width / 2 + step;
                    int bottom = Stage.HEIGHT / 2 + step;
                    Pixels light = Pixels.opaque(
                            width,
                            Stage.HEIGHT,
                            (x, y, c) -> x >= left && x < left + 2 && y >= bottom && y < bottom + 2 ? 1 : 0);
                    Pixels result = view.show(light).render();
                    // One of the engine's filters dims the light itself.
                    return result.mean() * width * Stage.HEIGHT
                            - 4 * result.crop(left, bottom, 2, 2).mean();
                })
                .summaryStatistics();
        return 100 * (energies.getMax() - energies.getMin()) / energies.getAverage();
    }

    /** Neon and small lights at night, with gamma correction. Each is the middle of a view of 1080 rows. */
    private static Pixels sideBySide(Filter... filters) {
        int side = 480;
        int gap = 4;
        Pixels night = Pixels.opaque(Stage.HEIGHT, Stage.HEIGHT, GlowBench::night);
        List<Pixels> parts = new ArrayList<>();
        for (Filter filter : filters) {
            View view = GlWindow.open()
                    .offScreen(Stage.HEIGHT, Stage.HEIGHT, Format.RGBA32F)
                    .show(night);
            view.filter(filter);
            parts.add(view.render().crop(300, 300, side, side).toSrgb());
        }
        return Pixels.opaque(
                filters.length * (side + gap) - gap,
                side,
                (x, y, c) -> x % (side + gap) >= side
                        ? 1
                        : parts.get(x / (side + gap)).at(x % (side + gap), y, c));
    }

    private static double night(int x, int y, int channel) {
        double ring = cover(Math.abs(Math.hypot(x - 450, y - 620) - 70), 4) * new double[] {3, 0.3, 1.2}[channel];
        double tube = cover(Math.hypot(Math.max(0, Math.abs(x - 540) - 150), y - 370), 4)
                * new double[] {0.2, 1.6, 2.4}[channel];
        double star = cover(Math.hypot(x - 670, y - 640), 2.5) * new double[] {300, 190, 80}[channel];
        double lamp = cover(Math.hypot(x - 660, y - 480), 14);
        return ring + tube + star + lamp + (channel == 2 ? 0.006 : 0.003);
    }

    private static double cover(double distance, double radius) {
        return Math.max(0, Math.min(1, radius + 0.5 - distance));
    }
}
