package io.github.jmeblur.internal.glow;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static io.github.jmeblur.harness.WorstPatch.shown;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.GlowFilter;
import io.github.jmeblur.Matrix;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The glow of the picture, against the exact one. */
@Tag("drivers")
class HaloTest {
    /** No grid ends where this picture does. */
    private static final int WIDTH = 161;

    private static final int HEIGHT = 122;

    static Stream<Arguments> styles() {
        return Matrix.eachOnce(List.of(BlurQuality.values()), List.of(0.25, 4.0, 0.0));
    }

    @ParameterizedTest
    @CsvSource({"1, 96", "2, 96", "5, 96", "3, 40", "1, 10"})
    void brightLampHasTheExactRoundHalo(int side, double sigma) {
        Lamp lamp = new Lamp(190, 161, side, 1000);
        View view = lamp.show(view(384, 320, ExactGlow.inPixels(sigma, 0)));
        assertHalo(lamp, view.render(), sigma, 1, BlurQuality.MEDIUM);
    }

    /** A crease is where the slope jumps. Bilinear enlargement by 4 would make that four times the true curvature. */
    @Test
    void haloHasNoCreases() {
        Lamp lamp = new Lamp(190, 161, 2, 1000);
        Pixels actual =
                lamp.haloIn(lamp.show(view(384, 320, ExactGlow.inPixels(96, 0))).render());
        Pixels exact = ExactGlow.halo(lamp, 384, 320, 96, 1);
        for (int x = 195; x < 380; x++) {
            double error = curvature(actual, x, 161) - curvature(exact, x, 161);
            assertEquals(0, error / exact.at(x, 161, 0), 0.012, "at " + x);
        }
    }

    @Tag("long")
    @Test
    void sigmaHasNoPop() {
        sweepSigma(BlurQuality.MEDIUM, 1, 1.02);
    }

    @Tag("long")
    @Tag("desktop")
    @ParameterizedTest
    @MethodSource("styles")
    void sigmaHasNoPopInAnyStyle(BlurQuality quality, double spread) {
        sweepSigma(quality, spread, Matrix.FULL ? 1.02 : 1.06);
    }

    @Tag("long")
    @Test
    void spreadHasNoPop() {
        Lamp lamp = new Lamp(77, 58, 3, 300);
        GlowFilter filter = ExactGlow.inPixels(40, 0);
        View view = lamp.show(view(WIDTH, HEIGHT, filter));
        for (double spread = 0; spread < 20; spread = 1.1 * spread + 0.01) {
            filter.setSpread((float) spread);
            assertHalo(lamp, view.render(), 40, spread, BlurQuality.MEDIUM);
        }
    }

    /** A threshold after any averaging would let a lamp that is just above it blink. It walks into two corners. */
    @Tag("long")
    @ParameterizedTest
    @EnumSource(BlurQuality.class)
    void energyHoldsAsALampMoves(BlurQuality quality) {
        GlowFilter filter = ExactGlow.inPixels(96, 30);
        filter.setQuality(quality);
        View view = view(WIDTH, HEIGHT, filter);
        for (int step = 0; step < 24; step++) {
            int away = step / 2 * (step < 16 ? 1 : 5);
            Lamp lamp = step % 2 == 0
                    ? new Lamp(away, away * 3 / 2, 1, 40)
                    : new Lamp(WIDTH - 1 - away * 3 / 2, HEIGHT - 1 - away, 1, 40);
            assertEquals(1, 4 * lamp.energyOf(lamp.haloIn(lamp.show(view).render())), 0.02, lamp.toString());
        }
    }

    /** Only a strip of each view is drawn, which is as high as the whole and so has the same plan. */
    @Tag("long")
    @ParameterizedTest
    @ValueSource(ints = {360, 720, 1080, 1440, 2160})
    void looksTheSameAtEveryResolution(int height) {
        int scale = height / 360;
        GlowFilter filter = new GlowFilter();
        filter.setThreshold(0);
        filter.setIntensity(1);
        Lamp lamp = new Lamp(20 * scale, 170 * scale, 3 * scale, 100);
        Pixels halo = lamp.haloIn(lamp.show(view(48 * scale, height, filter)).render());
        Pixels shrunk = Pixels.meanOf(
                scale * scale,
                i -> Pixels.opaque(48, 360, (x, y, c) -> halo.at(scale * x + i % scale, scale * y + i / scale, c)));
        assertWithin(3, shown(ExactGlow.halo(new Lamp(20, 170, 3, 100), 48, 360, 32, 1)), shown(shrunk), height + "p");
    }

    @Test
    void thresholdColourIntensityAndDirtFollowTheFormula() {
        Pixels picture = TestPictures.detailed(WIDTH, HEIGHT).map(value -> 3 * value * value);
        Pixels dirt = Pixels.opaque(4, 3, (x, y, c) -> (x + 2 * y + c) % 4 / 3.0);
        ColorRGBA colour = new ColorRGBA(0.5f, 0.25f, 1, 1).multLocal(2);
        GlowFilter filter = ExactGlow.inPixels(80, 1.25);
        filter.setIntensity(0.4f);
        filter.setColor(colour);
        filter.setDirt(dirt.toTexture(Format.RGBA8, ColorSpace.Linear));
        filter.setDirtIntensity(1.5f);
        Pixels halo = ExactGlow.halo(ExactGlow.above(1.25, picture), 80, 1);
        Pixels glow = Pixels.opaque(WIDTH, HEIGHT, (x, y, c) -> {
            double dirtHere = dirt.between((x + 0.5) * 4 / WIDTH - 0.5, (y + 0.5) * 3 / HEIGHT - 0.5, c);
            return 0.4 * colour.getColorArray()[c] * halo.at(x, y, c) * (1 + 1.5 * dirtHere);
        });
        assertTrue(glow.mean() > 0.1);
        View view = view(WIDTH, HEIGHT, filter).show(picture);
        assertWithin(2.5, ExactGlow.added(picture, glow), view.render(), "with dirt");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -50})
    void badPatchGivesNoLightAndTakesNone(double bad) {
        Lamp lamp = new Lamp(30, 20, 4, 50);
        Pixels clean = lamp.picture(WIDTH, HEIGHT);
        Pixels spoiled = Pixels.opaque(WIDTH, HEIGHT, (x, y, c) -> x >= 140 && y >= 90 ? bad : clean.at(x, y, c));
        GlowFilter filter = ExactGlow.inPixels(0, 0);
        View view = view(WIDTH, HEIGHT, filter);
        for (float sigma : new float[] {8, 40, 96}) {
            filter.setSigma(sigma);
            Pixels expected = view.show(clean).render().crop(0, 0, 140, HEIGHT);
            assertIdentical(expected, view.show(spoiled).render().crop(0, 0, 140, HEIGHT), bad + " at " + sigma);
        }
    }

    @Test
    void hugeSettingsStayFinite() {
        GlowFilter filter = ExactGlow.inPixels(40, 0);
        filter.setIntensity(Float.MAX_VALUE);
        filter.setSpread(Float.MAX_VALUE);
        filter.setColor(new ColorRGBA(65504, 1, 0, 1));
        filter.setDirt(Pixels.flat(1, 1, ColorRGBA.White).toTexture(Format.RGBA8, ColorSpace.Linear));
        filter.setDirtIntensity(Float.MAX_VALUE);
        Pixels actual = new Lamp(0, 0, 20, 65504).show(view(400, 30, filter)).render();
        assertTrue(Double.isFinite(actual.mean()));
        assertEquals(65504, actual.at(30, 10, 0));
    }

    @Test
    void noIntensityOrNothingBrightLeavesThePictureAsItIs() {
        Pixels picture = TestPictures.detailed(WIDTH, HEIGHT);
        GlowFilter filter = ExactGlow.inPixels(40, 0);
        filter.setIntensity(0);
        View view = view(WIDTH, HEIGHT, filter).show(picture);
        Pixels plain = view.render();
        assertWithin(0.15, picture, plain, "no intensity");
        filter.setIntensity(5);
        filter.setThreshold(1);
        assertWithin(0.001, plain, view.render(), "nothing bright");
    }

    /** From nothing to far wider than the picture, through every change of grid. */
    private static void sweepSigma(BlurQuality quality, double spread, double growth) {
        Lamp lamp = new Lamp(77, 58, 3, 300);
        GlowFilter filter = ExactGlow.inPixels(0, 0);
        filter.setQuality(quality);
        filter.setSpread((float) spread);
        View view = lamp.show(view(WIDTH, HEIGHT, filter));
        for (double sigma = 0; sigma < 1000; sigma = sigma * (sigma < 200 ? growth : 1.3) + 0.3) {
            filter.setSigma((float) sigma);
            assertHalo(lamp, view.render(), sigma, spread, quality);
        }
    }

    private static void assertHalo(Lamp lamp, Pixels result, double sigma, double spread, BlurQuality quality) {
        String what = "%s, sigma %.1f, spread %.2f".formatted(quality, sigma, spread);
        Pixels actual = lamp.haloIn(result);
        Pixels exact = ExactGlow.halo(lamp, result.width(), result.height(), sigma, spread);
        assertEquals(1, lamp.energyOf(actual), 0.01, what);
        assertArrayEquals(lamp.sharesOf(exact), lamp.sharesOf(actual), 0.02, what);
        // The worst pixel, as displayed. A lone Gaussian's edge is so steep that a tenth of a pixel counts for much.
        double steps = (quality == BlurQuality.LOW ? 2.5 : 1) * (spread < 0.2 ? 10 : 5);
        assertWithin(steps, shown(exact), shown(actual), what);
    }

    private static double curvature(Pixels picture, int x, int y) {
        return picture.at(x - 1, y, 0) - 2 * picture.at(x, y, 0) + picture.at(x + 1, y, 0);
    }

    private static View view(int width, int height, GlowFilter filter) {
        View view = GlWindow.open().offScreen(width, height, Format.RGBA32F);
        view.filter(filter);
        return view;
    }
}
