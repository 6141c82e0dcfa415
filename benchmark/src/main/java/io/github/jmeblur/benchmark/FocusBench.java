package io.github.jmeblur.benchmark;

import com.jme3.post.Filter;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.FocusBlurFilter;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The focus filter's default edge blur, beside the cheapest full-resolution blur. */
final class FocusBench {
    private static final float SIGMA = 16;

    /** The reference is slow, so it is taken at every so many pixels. */
    private static final int STEP = 13;

    private FocusBench() {}

    static void run(Race race, Report report) {
        GlWindow window = GlWindow.open();
        Pixels picture = TestPictures.detailed(Stage.WIDTH, Stage.HEIGHT);
        Stage stage = new Stage(window, picture, null);
        List<Race.Entry> entries = new ArrayList<>(List.of(stage.entry(Stage.twoPass(SIGMA, BlurQuality.LOW))));
        Stream.of(BlurQuality.values()).forEach(quality -> entries.add(stage.entry(filter(quality))));
        List<Timing> times = race.run("Timing the focus filter", entries);

        Pixels exact = ExactBlur.varying(picture, FocusBench::sigmaAt, ExactBlur.Edge.CLAMP, STEP);
        Stage scoring = new Stage(window, picture, Format.RGBA16F);
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("Uniform TWO_PASS, LOW", times.get(0).toString(), "", "2", "")));
        for (BlurQuality quality : BlurQuality.values()) {
            Stage.Outcome outcome = scoring.tryOut(filter(quality));
            rows.add(List.of(
                    "Focus, " + quality,
                    times.get(rows.size()).toString(),
                    Report.number(ExactBlur.everyNth(outcome.picture(), STEP).psnr(exact), 1),
                    "" + outcome.passes(),
                    Report.number(outcome.frames(), 2)));
        }
        report.table(
                "Focus filter at 1080p, sigma 16", List.of("Blur", "ms", "dB", "Passes", "Memory in frames"), rows);
        report.atMost("Focus MEDIUM's time over TWO_PASS LOW's", times.get(2).over(times.get(0)), 1);
    }

    private static Filter filter(BlurQuality quality) {
        return Stage.inPixels(new FocusBlurFilter(SIGMA), quality);
    }

    private static double sigmaAt(int x, int y) {
        return SIGMA * Math.min(1, Math.hypot((2 * x + 1.0) / Stage.WIDTH - 1, (2 * y + 1.0) / Stage.HEIGHT - 1) / 0.8);
    }
}
