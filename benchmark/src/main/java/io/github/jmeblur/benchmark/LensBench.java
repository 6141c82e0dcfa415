package io.github.jmeblur.benchmark;

import com.jme3.post.Filter;
import com.jme3.post.filters.DepthOfFieldFilter;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.harness.Bust;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.LensScene;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.harness.WorstPatch;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Depth of field beside the engine's own, and beside the cheapest full-resolution blur. */
final class LensBench {
    private static final float SIGMA = 8;

    /** The reference takes long, so scores are taken at half the size and half the sigma. */
    private static final int SCORED_WIDTH = Stage.WIDTH / 2;

    private static final int SCORED_HEIGHT = Stage.HEIGHT / 2;
    private static final int VIEWS = 200;

    private static final int PORTRAIT_SIZE = 280;
    private static final float PORTRAIT_SIGMA = 12;
    private static final int PULL_STEPS = 25;

    /** Nearer than anything, so that the whole view is at full strength. */
    private static final float VERY_NEAR = 0.01f;

    private static final String TWO_PASS = "Uniform TWO_PASS, LOW";
    private static final String STOCK = "The engine's DepthOfFieldFilter";
    private static final String STRONG = "Lens, MEDIUM, sigma 32";
    private static final String ALL_BLURRED = "Lens, MEDIUM, all blurred";
    private static final String ALL_IN_FOCUS = "Lens, MEDIUM, all in focus";

    private LensBench() {}

    static void run(Race race, Report report) {
        Stage stage = new Stage(LensScene.build(GlWindow.open().offScreen(Stage.WIDTH, Stage.HEIGHT), 1), null);
        LensBlurFilter blurred = lens(SIGMA, BlurQuality.MEDIUM);
        blurred.setFocusDistance(VERY_NEAR);
        LensBlurFilter focused = lens(SIGMA, BlurQuality.MEDIUM);
        focused.setFocusRange(1000);
        Map<String, Race.Entry> entries = new LinkedHashMap<>();
        entries.put(TWO_PASS, stage.entry(Stage.twoPass(16, BlurQuality.LOW)));
        Stream.of(BlurQuality.values())
                .forEach(quality -> entries.put(name(quality), stage.entry(lens(SIGMA, quality))));
        entries.put(STOCK, stage.entry(stock(10, 2)));
        entries.put(STRONG, stage.entry(lens(4 * SIGMA, BlurQuality.MEDIUM)));
        entries.put(ALL_BLURRED, stage.entry(blurred));
        entries.put(ALL_IN_FOCUS, stage.entry(focused));
        // The scene's buffer gets its depth texture, and then a depth to hold.
        stage.drawScene();
        Race.Results<String> times = race.run("Timing the lens", entries);

        Map<String, String> scores = scores();
        report.table(
                "Depth of field at 1080p, sigma 8",
                List.of("Blur", "ms", "dB against a real lens"),
                entries.keySet().stream()
                        .map(name -> Report.row(name, times.of(name), scores.getOrDefault(name, "")))
                        .toList());
        report.table("Focus pulled through a face", List.of("Quality", "Worst patch, of 255"), portraits());
        Timing medium = times.of(name(BlurQuality.MEDIUM));
        report.atMost("Lens MEDIUM's time over TWO_PASS LOW's", medium.over(times.of(TWO_PASS)), 1);
        report.atMost(
                "The same with all of the view blurred", times.of(ALL_BLURRED).over(times.of(TWO_PASS)), 1);
        report.atMost(
                "Lens LOW's time over MEDIUM's", times.of(name(BlurQuality.LOW)).over(medium), 0.7);
        report.atMost("Lens time at sigma 32 over that at 8", times.of(STRONG).over(medium), 1.5);
        report.atMost(
                "Lens time all in focus over all blurred",
                times.of(ALL_IN_FOCUS).over(times.of(ALL_BLURRED)),
                0.5);
    }

    private static String name(BlurQuality quality) {
        return "Lens, " + quality;
    }

    /** The engine's filter gets the best of sixteen settings. */
    private static Map<String, String> scores() {
        System.err.println("Scoring the lens");
        View view = LensScene.build(GlWindow.open().offScreen(SCORED_WIDTH, SCORED_HEIGHT, Format.RGBA16F), 1);
        Pixels reference = LensScene.photograph(view, LensScene.SUBJECT_DISTANCE, SIGMA / 2, VIEWS);
        ToDoubleFunction<Filter> score = filter -> {
            view.viewPort().clearProcessors();
            view.filter(filter);
            return LensScene.score(reference, view.render());
        };
        Map<String, String> scores = new HashMap<>();
        Stream.of(BlurQuality.values())
                .forEach(quality ->
                        scores.put(name(quality), Report.number(score.applyAsDouble(lens(SIGMA / 2, quality)), 1)));
        scores.put(
                STOCK,
                Report.number(
                        IntStream.range(0, 16)
                                .mapToDouble(i -> score.applyAsDouble(stock(3 << i % 4, 1 + (i >> 2))))
                                .max()
                                .orElseThrow(),
                        1));
        return scores;
    }

    /** The worst of a pull in small steps, from well before the face to well behind it. */
    private static List<List<String>> portraits() {
        View view = Bust.build(GlWindow.open().offScreen(PORTRAIT_SIZE, PORTRAIT_SIZE, Format.RGBA16F));
        UnaryOperator<Pixels> inner = picture -> picture.crop(20, 20, PORTRAIT_SIZE - 40, PORTRAIT_SIZE - 40);
        Map<BlurQuality, Double> worst = new EnumMap<>(BlurQuality.class);
        for (double focus : Bust.focusPull(PULL_STEPS)) {
            view.viewPort().clearProcessors();
            Pixels real = inner.apply(LensScene.photograph(view, (float) focus, PORTRAIT_SIGMA, VIEWS / 2));
            LensBlurFilter lens = lens(PORTRAIT_SIGMA, BlurQuality.MEDIUM);
            lens.setFocusDistance((float) focus);
            view.filter(lens);
            for (BlurQuality quality : BlurQuality.values()) {
                lens.setQuality(quality);
                worst.merge(
                        quality, WorstPatch.of(real, inner.apply(view.render())).error(), Math::max);
            }
        }
        return worst.entrySet().stream()
                .map(entry -> Report.row(entry.getKey(), Report.number(entry.getValue(), 0)))
                .toList();
    }

    private static LensBlurFilter lens(float sigma, BlurQuality quality) {
        LensBlurFilter lens = Stage.inPixels(new LensBlurFilter(sigma), quality);
        lens.setFocusDistance(LensScene.SUBJECT_DISTANCE);
        return lens;
    }

    private static Filter stock(float range, float scale) {
        DepthOfFieldFilter filter = new DepthOfFieldFilter();
        filter.setFocusDistance(LensScene.SUBJECT_DISTANCE);
        filter.setFocusRange(range);
        filter.setBlurScale(scale);
        return filter;
    }
}
