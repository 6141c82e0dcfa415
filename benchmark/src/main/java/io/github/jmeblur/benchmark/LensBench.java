package io.github.jmeblur.benchmark;

import com.jme3.post.Filter;
import com.jme3.post.filters.DepthOfFieldFilter;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.LensScene;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Depth of field beside the engine's own, and beside the cheapest full-resolution blur. */
final class LensBench {
    private static final float SIGMA = 8;

    /** The reference takes long, so scores are taken at half the size and half the sigma. */
    private static final int SCORED_WIDTH = Stage.WIDTH / 2;

    private static final int SCORED_HEIGHT = Stage.HEIGHT / 2;
    private static final int VIEWS = 200;

    /** Nearer than anything, so that the whole view is at full strength. */
    private static final float VERY_NEAR = 0.01f;

    private LensBench() {}

    static void run(Race race, Report report) {
        Stage stage = new Stage(LensScene.build(GlWindow.open().offScreen(Stage.WIDTH, Stage.HEIGHT), 1), null);
        LensBlurFilter blurred = lens(SIGMA, BlurQuality.MEDIUM);
        blurred.setFocusDistance(VERY_NEAR);
        LensBlurFilter focused = lens(SIGMA, BlurQuality.MEDIUM);
        focused.setFocusRange(1000);
        Filter twoPass = Stage.twoPass(16, BlurQuality.LOW);
        Filter strong = lens(4 * SIGMA, BlurQuality.MEDIUM);
        Map<String, Filter> filters = new LinkedHashMap<>();
        filters.put("Uniform TWO_PASS, LOW", twoPass);
        Stream.of(BlurQuality.values()).forEach(quality -> filters.put("Lens, " + quality, lens(SIGMA, quality)));
        filters.put("The engine's DepthOfFieldFilter", stock(10, 2));
        filters.put("Lens, MEDIUM, sigma 32", strong);
        filters.put("Lens, MEDIUM, all blurred", blurred);
        filters.put("Lens, MEDIUM, all in focus", focused);
        List<Race.Entry> entries = filters.values().stream().map(stage::entry).toList();
        // The scene's buffer gets its depth texture, and then a depth to hold.
        stage.drawScene();
        List<Timing> times = race.run("Timing the lens", entries);

        List<String> scores = scores();
        List<List<String>> rows = new ArrayList<>();
        filters.keySet()
                .forEach(name -> rows.add(Report.row(
                        name, times.get(rows.size()), rows.size() < scores.size() ? scores.get(rows.size()) : "")));
        report.table("Depth of field at 1080p, sigma 8", List.of("Blur", "ms", "dB against a real lens"), rows);
        List<Filter> order = List.copyOf(filters.values());
        Function<Filter, Timing> time = filter -> times.get(order.indexOf(filter));
        Timing medium = time.apply(filters.get("Lens, " + BlurQuality.MEDIUM));
        report.atMost("Lens MEDIUM's time over TWO_PASS LOW's", medium.over(time.apply(twoPass)), 1);
        report.atMost(
                "The same with all of the view blurred", time.apply(blurred).over(time.apply(twoPass)), 1);
        report.atMost("Lens time at sigma 32 over that at 8", time.apply(strong).over(medium), 1.5);
        report.atMost(
                "Lens time all in focus over all blurred", time.apply(focused).over(time.apply(blurred)), 0.5);
    }

    /** In the order of the table. The engine's filter gets the best of sixteen settings. */
    private static List<String> scores() {
        System.err.println("Scoring the lens");
        View view = LensScene.build(GlWindow.open().offScreen(SCORED_WIDTH, SCORED_HEIGHT, Format.RGBA16F), 1);
        Pixels reference = LensScene.photograph(view, LensScene.SUBJECT_DISTANCE, SIGMA / 2, VIEWS);
        ToDoubleFunction<Filter> score = filter -> {
            view.viewPort().clearProcessors();
            view.filter(filter);
            return LensScene.score(reference, view.render());
        };
        List<String> scores = new ArrayList<>(List.of(""));
        Stream.of(BlurQuality.values())
                .forEach(quality -> scores.add(Report.number(score.applyAsDouble(lens(SIGMA / 2, quality)), 1)));
        scores.add(Report.number(
                IntStream.range(0, 16)
                        .mapToDouble(i -> score.applyAsDouble(stock(3 << i % 4, 1 + (i >> 2))))
                        .max()
                        .orElseThrow(),
                1));
        return scores;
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
