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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The focus filter's edge blur, beside a full-screen blur. */
final class FocusBench {
    private static final float SIGMA = 16;

    /** The reference is slow, so it is taken at every so many pixels. */
    private static final int STEP = 13;

    /** A limit of 0 is none. */
    private record Case(
            String name, BlurQuality quality, float inner, float outer, double mostBlurs, double mostFrames) {
        Filter filter() {
            FocusBlurFilter filter = Stage.inPixels(new FocusBlurFilter(SIGMA), quality);
            filter.setInner(inner);
            filter.setOuter(outer);
            return filter;
        }

        double sigmaAt(int x, int y) {
            double distance = Math.hypot((2 * x + 1.0) / Stage.WIDTH - 1, (2 * y + 1.0) / Stage.HEIGHT - 1);
            return SIGMA * Math.max(0, Math.min(1, (distance - inner) / (outer - inner)));
        }
    }

    private static final List<Case> CASES = List.of(
            new Case("Focus, LOW", BlurQuality.LOW, 0, 0.8f, 0, 0),
            new Case("Focus, MEDIUM", BlurQuality.MEDIUM, 0, 0.8f, 3, 2),
            new Case("Focus, HIGH", BlurQuality.HIGH, 0, 0.8f, 0, 4),
            new Case("Focus, MEDIUM, mostly sharp", BlurQuality.MEDIUM, 0.9f, 1.3f, 3, 2));

    private FocusBench() {}

    static void run(Race race, Report report) {
        GlWindow window = GlWindow.open();
        Pixels picture = TestPictures.detailed(Stage.WIDTH, Stage.HEIGHT);
        Stage stage = new Stage(window, picture, null);
        Map<String, Race.Entry> entries = new LinkedHashMap<>();
        entries.put(Stage.YARDSTICK, stage.entry(Stage.yardstick()));
        CASES.forEach(each -> entries.put(each.name, stage.entry(each.filter())));
        Race.Results<String> times = race.run("Timing the focus filter", entries);
        Timing yardstick = times.of(Stage.YARDSTICK);

        Stage scoring = new Stage(window, picture, Format.RGBA16F);
        List<List<String>> rows = new ArrayList<>(List.of(Report.row(Stage.YARDSTICK, yardstick, "", "", "")));
        for (Case each : CASES) {
            Timing time = times.of(each.name);
            Stage.Outcome outcome = scoring.tryOut(each.filter());
            Pixels exact = ExactBlur.varying(picture, each::sigmaAt, ExactBlur.Edge.CLAMP, STEP);
            rows.add(Report.row(
                    each.name,
                    time,
                    Report.number(ExactBlur.everyNth(outcome.picture(), STEP).psnr(exact), 1),
                    outcome.passes(),
                    Report.number(outcome.frames(), 2)));
            if (each.mostBlurs > 0) {
                report.atMost(each.name + ": time in blurs", time.over(yardstick), each.mostBlurs);
            }
            if (each.mostFrames > 0) {
                report.atMost(each.name + ": memory in frames", outcome.frames(), each.mostFrames);
            }
        }
        report.table("Focus filter at 1080p, sigma 16", List.of("Blur", "ms", "dB", "Draws", "Memory in frames"), rows);
    }
}
