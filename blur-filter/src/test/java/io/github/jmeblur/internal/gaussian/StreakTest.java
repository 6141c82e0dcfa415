package io.github.jmeblur.internal.gaussian;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.math.FastMath;
import com.jme3.renderer.Limits;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.LineProfile;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A blur that is longer in one direction. */
class StreakTest {
    private final Pixels picture = TestPictures.detailed(301, 203);

    @Tag("long")
    @ParameterizedTest
    @EnumSource(EdgeMode.class)
    void matchesTheExactKernelAlongEitherAxisAtAnySigma(EdgeMode edge) {
        BlurFilter filter = Blurs.inPixels(0);
        filter.setEdgeMode(edge);
        View view = Blurs.viewOf(picture, Format.RGBA8, filter);
        for (float sigma : new float[] {0, 0.6f, 1, 2, 5, 20}) {
            for (float streak : new float[] {0.5f, 1.2f, 2.5f, 6, 21, 70, 300}) {
                double[] across = ExactBlur.gaussianKernel(sigma);
                double[] along = ExactBlur.gaussianKernel(Math.hypot(sigma, streak));
                filter.setSigma(sigma);
                filter.setStreak(streak);
                String what = edge + " sigma " + sigma + " streak " + streak;
                filter.setStreakAngle(0);
                assertPsnr(48, ExactBlur.convolve(picture, along, across, Blurs.edge(edge)), view.render(), what);
                filter.setStreakAngle(FastMath.HALF_PI);
                assertPsnr(
                        48, ExactBlur.convolve(picture, across, along, Blurs.edge(edge)), view.render(), what + " up");
            }
        }
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(EdgeMode.class)
    void matchesTheExactKernelAtAnyAngle(EdgeMode edge) {
        Random random = new Random(edge.ordinal());
        for (double sigma : new double[] {2, 3, 9}) {
            for (double streak : new double[] {1.5, 4, 11, 45, 150}) {
                double angle = streak == 11 ? Math.PI / 4 : random.nextDouble(-Math.PI, Math.PI);
                BlurFilter filter = Blurs.streakInPixels(sigma, streak, angle);
                filter.setEdgeMode(edge);
                assertPsnr(
                        48,
                        ExactBlur.streak(picture, sigma, streak, angle, Blurs.edge(edge), 15),
                        ExactBlur.everyNth(Blurs.through(picture, filter), 15),
                        edge + " sigma " + sigma + " streak " + streak + " at " + angle);
            }
        }
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(BlurQuality.class)
    void pointBecomesOneSmoothLineInItsOwnRow(BlurQuality quality) {
        Pixels point = Pixels.opaque(2600, 9, (x, y, c) -> x == 1301 && y == 4 ? 1000 : 0);
        BlurFilter filter = Blurs.inPixels(0);
        filter.setQuality(quality);
        View view = Blurs.viewOf(point, Format.RGBA32F, filter);
        for (float streak : new float[] {1, 3, 8, 19, 64, 128, 300}) {
            filter.setStreak(streak);
            Pixels line = view.render();
            LineProfile profile = LineProfile.acrossColumns(line);
            assertEquals(1, profile.peaks(0.002), "peaks at " + streak);
            assertEquals(streak, profile.sigma(), 0.03 * streak);
            assertEquals(1301, profile.centre(), 0.02 * streak);
            assertEquals(
                    0,
                    line.crop(0, 0, 2600, 4).mean() + line.crop(0, 5, 2600, 4).mean(),
                    "other rows");
        }
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.785, 2})
    void obliquePointHasNoGhosts(double angle) {
        Pixels point = Pixels.opaque(800, 800, (x, y, c) -> x == 400 && y == 400 ? 5000 : 0);
        for (double streak : new double[] {20, 300}) {
            Pixels line = Blurs.viewOf(point, Format.RGBA32F, Blurs.streakInPixels(2, streak, angle))
                    .render();
            double peak = 5000 / (2 * Math.PI * 2 * Math.hypot(2, streak));
            for (int t = -390; t <= 390; t++) {
                double expected = peak * Math.exp(-t * t / (2 * (4 + streak * streak)));
                assertEquals(
                        expected,
                        line.between(400 + t * Math.cos(angle), 400 + t * Math.sin(angle), 0),
                        0.12 * peak,
                        t + " along " + streak);
            }
        }
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"CLAMP, 1024", "REPEAT, 1024", "MIRROR, 1024", "CLAMP, 600", "REPEAT, 600", "MIRROR, 600"})
    void slantedStreakKeepsWithinTheDriversSizeLimit(EdgeMode edge, int limit) {
        Pixels large = TestPictures.detailed(600, 600);
        // With no room for any margin, a clamp would continue the border as sigma has blurred it.
        double sigma = edge == EdgeMode.CLAMP && limit == large.width() ? 0 : 1;
        BlurFilter filter = Blurs.streakInPixels(sigma, 200, 0.7);
        filter.setEdgeMode(edge);
        View view = Blurs.viewOf(large, Format.RGBA8, filter);
        Map<Limits, Integer> limits = view.window().renderer().getLimits();
        int real = limits.put(Limits.TextureSize, limit);
        try {
            Pixels exact = ExactBlur.streak(large, Math.max(0.5, sigma), 200, 0.7, Blurs.edge(edge), 23);
            assertPsnr(48, exact, ExactBlur.everyNth(view.render(), 23), edge + " within " + limit);
        } finally {
            limits.put(Limits.TextureSize, real);
        }
    }

    @Test
    void followsTheReferenceHeightAndFreezes() {
        BlurFilter filter = new BlurFilter(0);
        filter.setReferenceHeight(2 * picture.height());
        filter.setStreak(20);
        View view = Blurs.viewOf(picture, Format.RGBA8, filter);
        Pixels exact = ExactBlur.convolve(
                picture, ExactBlur.gaussianKernel(10), ExactBlur.gaussianKernel(0), ExactBlur.Edge.CLAMP);
        assertPsnr(48, exact, view.render(), "at half the reference height");
        filter.setFrozen(true);
        view.render();
        view.show(TestPictures.detailed(301, 203, 2));
        assertPsnr(48, exact, view.render(), "frozen");
    }
}
