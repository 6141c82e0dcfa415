package io.github.jmeblur.internal.gaussian;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.math.ColorRGBA;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.LineProfile;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the blur does to simple pictures. */
class ShapeTest {
    private static final String EVERY_STYLE = "io.github.jmeblur.Blurs#kernelsAndQualities";
    private static final int LENGTH = 901;
    private static final double BRIGHT = 64;

    @Tag("long")
    @ParameterizedTest
    @EnumSource(BlurMethod.class)
    void sigmaZeroReturnsTheInputBitForBit(BlurMethod method) {
        Pixels picture = TestPictures.detailed(333, 211).map(value -> value * value * 300);
        Pixels input =
                Blurs.viewOf(picture, Format.RGBA32F, new PassThroughFilter()).render();
        BlurFilter filter = new BlurFilter(0);
        filter.setMethod(method);
        assertIdentical(input, Blurs.viewOf(picture, Format.RGBA32F, filter).render(), "sigma 0");
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource(EVERY_STYLE)
    void flatColourStaysFlatIntoEveryCorner(BlurKernel kernel, BlurQuality quality) {
        // Small views have plans of their own.
        assertStaysFlat(131, kernel, quality);
        assertStaysFlat(331, kernel, quality);
    }

    private static void assertStaysFlat(int width, BlurKernel kernel, BlurQuality quality) {
        Pixels flat = Pixels.flat(width, 77, new ColorRGBA(1, 200 / 255f, 33 / 255f, 1));
        BlurFilter filter = Blurs.inPixels(1);
        filter.setKernel(kernel);
        filter.setQuality(quality);
        View view = Blurs.viewOf(flat, Format.RGBA8, filter);
        for (EdgeMode edge : EdgeMode.values()) {
            for (float sigma : new float[] {2, 16, 1000}) {
                filter.setEdgeMode(edge);
                filter.setSigma(sigma);
                assertWithin(0.01, flat, view.render(), "flat " + edge + " " + sigma);
            }
        }
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource(EVERY_STYLE)
    void thinLineBlursToOnePeakOfTheSetStrengthOnBothAxes(BlurKernel kernel, BlurQuality quality) {
        BlurFilter filter = Blurs.inPixels(1);
        filter.setKernel(kernel);
        filter.setQuality(quality);
        for (boolean upright : new boolean[] {true, false}) {
            Pixels line =
                    upright ? TestPictures.column(LENGTH, 9, 451, BRIGHT) : TestPictures.row(9, LENGTH, 446, BRIGHT);
            View view = Blurs.viewOf(line, Format.RGBA32F, filter);
            for (double sigma = 1; sigma < 100; sigma *= 1.21) {
                filter.setSigma((float) sigma);
                LineProfile profile =
                        upright ? LineProfile.acrossColumns(view.render()) : LineProfile.acrossRows(view.render());
                // Fractional end weights make a box under sigma 2.5 stronger than its sigma, by its own definition.
                double expected = kernel == BlurKernel.BOX && sigma < 2.5
                        ? new LineProfile(ExactBlur.boxKernel(sigma)).sigma()
                        : sigma;
                assertEquals(expected, profile.sigma(), 0.02 * expected, "strength");
                // A box has a flat top, on which any ripple would count as a peak.
                assertEquals(1, profile.peaks(kernel == BlurKernel.BOX ? 0.03 : 0.002), "peaks at sigma " + sigma);
            }
        }
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"TWO_PASS, LOW", "TWO_PASS, MEDIUM", "SINGLE_PASS, LOW", "SINGLE_PASS, HIGH"})
    void spreadSamplesKeepTheStrength(BlurMethod method, BlurQuality quality) {
        BlurFilter filter = Blurs.inPixels(40);
        filter.setMethod(method);
        filter.setQuality(quality);
        View view = Blurs.viewOf(TestPictures.column(LENGTH, 9, 450, BRIGHT), Format.RGBA32F, filter);
        assertEquals(40, LineProfile.acrossColumns(view.render()).sigma(), 0.8);
    }

    @Tag("long")
    @Test
    void looksTheSameAt720pAnd1440p() {
        Pixels picture = TestPictures.detailed(1280, 720);
        Pixels small = Blurs.through(picture, new BlurFilter(12));
        Pixels doubled = Pixels.opaque(2560, 1440, (x, y, c) -> picture.at(x / 2, y / 2, c));
        Pixels large = Blurs.through(doubled, new BlurFilter(12));
        Pixels halved = Pixels.opaque(
                1280, 720, (x, y, c) -> (large.at(2 * x, 2 * y, c) + large.at(2 * x + 1, 2 * y + 1, c)) / 2);
        assertPsnr(52, small, halved, "720p against 1440p");
        assertPsnr(54, ExactBlur.gaussian(picture, 8), small, "sigma 12 of 1080 at 720p");
    }
}
