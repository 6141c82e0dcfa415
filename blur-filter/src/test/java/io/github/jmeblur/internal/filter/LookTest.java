package io.github.jmeblur.internal.filter;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.harness.WindowFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tint, saturation and noise. */
class LookTest {
    private final Pixels picture = TestPictures.detailed(160, 120);

    @ParameterizedTest
    @CsvSource({"0, 0", "2, 0.5", "12, 2"})
    void tintIsMixedInAfterSaturation(float sigma, float saturation) {
        ColorRGBA tint = new ColorRGBA(0.9f, 0.3f, 0.1f, 0.4f);
        BlurFilter filter = Blurs.inPixels(sigma);
        filter.setSaturation(saturation);
        filter.setTint(tint);
        Pixels expected = Blurs.graded(Blurs.exact(picture, filter), saturation, tint);
        assertPsnr(54, expected, Blurs.through(picture, filter), "look " + sigma);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noiseIsFixedWhiteAndZeroMeanInDisplayedSteps(boolean gamma) {
        View view = GlWindow.open(WindowFormat.of(0, gamma)).onScreen();
        BlurFilter filter = new BlurFilter(20);
        view.show(Pixels.flat(4, 4, new ColorRGBA(0.2f, 0.2f, 0.2f, 1))).filter(filter);
        Pixels smooth = view.render();
        filter.setNoise(8);
        Pixels grainy = view.render();

        assertIdentical(grainy, view.render(), "grain between frames");
        assertEquals(smooth.mean(), grainy.mean(), 0.6 / 255);
        assertEquals(8, grainy.errors(smooth).max().orElseThrow(), 1.01);
        assertEquals(4, grainy.errors(smooth).average().orElseThrow(), 0.3);
        double mean = grainy.mean();
        // Averaging about 200 independent pixels leaves a fourteenth of the grain; a pattern would leave more.
        double blotches = ExactBlur.gaussian(grainy, 4)
                .errors(smooth.map(value -> mean))
                .average()
                .orElseThrow();
        assertTrue(blotches < 0.35, "blotches of " + blotches);
    }
}
