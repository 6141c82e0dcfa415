package io.github.jmeblur.internal.focus;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.FocusBlurFilter;
import io.github.jmeblur.FocusShape;
import io.github.jmeblur.LineProfile;
import io.github.jmeblur.Matrix;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.harness.WindowFormat;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The varying blur, against a reference with a true sigma at each pixel. */
class FocusTest {
    private static final int WIDTH = 401;
    private static final int HEIGHT = 251;
    private static final int STEP = 7;

    private final Pixels picture = TestPictures.detailed(WIDTH, HEIGHT);

    @Tag("accuracy")
    @ParameterizedTest
    @EnumSource(FocusShape.class)
    void everyShapeMatchesATrueSigmaPerPixel(FocusShape shape) {
        FocusBlurFilter filter = Blurs.focusInPixels(4);
        filter.setShape(shape);
        filter.setAngle(0.5f);
        filter.setCenter(new Vector2f(0.45f, 0.55f));
        Pixels map = Pixels.opaque(WIDTH, HEIGHT, (x, y, c) -> 0.4 + 0.5 * Math.sin(x / 50.0) * Math.cos(y / 40.0));
        filter.setStrengthMap(map.toTexture());
        View view = Blurs.viewOf(picture, Format.RGBA8, filter);
        for (float sigma : new float[] {4, 6.5f, 8.1f, 15.9f, 40}) {
            filter.setSigma(sigma);
            Pixels exact = ExactBlur.varying(
                    picture, FocusReference.sigmas(filter, WIDTH, HEIGHT, map), ExactBlur.Edge.CLAMP, STEP);
            for (BlurQuality quality : BlurQuality.values()) {
                filter.setQuality(quality);
                assertPsnr(
                        quality == BlurQuality.LOW ? 42 : 45,
                        exact,
                        ExactBlur.everyNth(view.render(), STEP),
                        shape + " " + quality + " " + sigma);
            }
        }
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"401, 151", "151, 301"})
    void roundMeasuresInHalfHeightsAlongBothAxes(int width, int height) {
        Pixels sharp = TestPictures.detailed(width, height);
        Pixels map = Pixels.opaque(width, height, (x, y, c) -> (double) x / width);
        FocusBlurFilter filter = Blurs.focusInPixels(9);
        filter.setRound(true);
        filter.setAngle(1);
        filter.setInner(0.3f);
        filter.setCenter(new Vector2f(0.45f, 0.55f));
        filter.setStrengthMap(map.toTexture());
        View view = Blurs.viewOf(sharp, Format.RGBA8, filter);
        for (FocusShape shape : FocusShape.values()) {
            filter.setShape(shape);
            Pixels exact = ExactBlur.varying(
                    sharp, FocusReference.sigmas(filter, width, height, map), ExactBlur.Edge.CLAMP, 3);
            Pixels actual = ExactBlur.everyNth(view.render(), 3);
            assertPsnr(45, exact, actual, "round " + shape);
            assertWithin(10, exact, actual, "round " + shape);
        }
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "0.9, 0.2, 10, CLAMP",
        "0.5, 0.5, 10, MIRROR",
        "0.1, 1.2, 12, REPEAT",
        "0, 0.8, 0.8, CLAMP",
        "0, 0.8, 1.6, MIRROR"
    })
    void rampsMayBeInvertedSteppedOrWeak(float inner, float outer, float sigma, EdgeMode edge) {
        FocusBlurFilter filter = Blurs.focusInPixels(sigma);
        filter.setOuter(outer);
        filter.setInner(inner);
        filter.setEdgeMode(edge);
        Pixels exact =
                ExactBlur.varying(picture, FocusReference.sigmas(filter, WIDTH, HEIGHT, null), Blurs.edge(edge), 3);
        assertPsnr(
                45,
                exact,
                ExactBlur.everyNth(Blurs.through(picture, filter), 3),
                "ramp " + inner + " " + outer + " " + sigma);
    }

    @Test
    void pixelsOfStrengthZeroAreUntouchedEvenByTheLook() {
        FocusBlurFilter filter = Blurs.focusInPixels(30);
        filter.setShape(FocusShape.GRADIENT);
        filter.setTint(new ColorRGBA(1, 0, 0, 0.5f));
        filter.setSaturation(0);
        filter.setNoise(20);
        Pixels actual = Blurs.through(picture, filter);
        assertWithin(1e-3, picture.crop(0, 0, WIDTH, 125), actual.crop(0, 0, WIDTH, 125), "the sharp half");
        assertTrue(actual.at(200, 245, 0) > actual.at(200, 245, 1) + 0.4, "the blurred half is tinted");
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(BlurQuality.class)
    void blurGrowsWithoutRingsWhereLevelsMeet(BlurQuality quality) {
        Pixels edge = Pixels.opaque(256, 1000, (x, y, c) -> x < 125 ? 0 : 1);
        FocusBlurFilter filter = Blurs.focusInPixels(24);
        filter.setQuality(quality);
        filter.setShape(FocusShape.GRADIENT);
        filter.setInner(-1);
        filter.setOuter(1);
        Pixels actual = Blurs.viewOf(edge, Format.RGBA32F, filter).render();
        // From sigma 1 up, a row's true difference from the next is at most 1.5 of 255.
        assertWithin(2, actual.crop(0, 42, 256, 957), actual.crop(0, 43, 256, 957), "neighbouring rows " + quality);
        for (int y = 100; y < 1000; y += 37) {
            int row = y;
            LineProfile slope = new LineProfile(IntStream.range(0, 255)
                    .mapToDouble(x -> actual.at(x + 1, row, 0) - actual.at(x, row, 0))
                    .toArray());
            double sigma = 24 * (y + 0.5) / 1000;
            assertEquals(sigma, slope.sigma(), 0.13 * sigma, "the radius itself varies");
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {0.6f, 1, 1.3f, 1.5f, 1.8f, 2.2f, 2.6f, 3.4f})
    void weakBlursAreAsExactAsStrongOnes(float sigma) {
        FocusBlurFilter filter = Blurs.focusInPixels(16);
        filter.setShape(FocusShape.MAP);
        filter.setOuter(1);
        filter.setStrengthMap(
                Pixels.flat(1, 1, new ColorRGBA(sigma / 16, 0, 0, 1)).toTexture());
        assertPsnr(45, ExactBlur.gaussian(picture, sigma), Blurs.through(picture, filter), "local sigma " + sigma);
    }

    /** A map may hold anything, so with one every level is drawn whole, and one shader draws every pixel. */
    @Tag("long")
    @Test
    void drawingOnlyWhatIsReadChangesNothing() {
        Random random = new Random(1);
        FocusBlurFilter filter = Blurs.focusInPixels(1);
        View view = Blurs.viewOf(picture, Format.RGBA8, filter);
        for (int trial = 0; trial < (Matrix.FULL ? 24 : 9); trial++) {
            filter.setSigma((float) Math.pow(60, random.nextDouble()));
            filter.setQuality(BlurQuality.values()[trial / 3 % 3]);
            filter.setEdgeMode(EdgeMode.values()[random.nextInt(3)]);
            filter.setShape(FocusShape.values()[trial % 3]);
            filter.setCenter(new Vector2f(random.nextFloat(), random.nextFloat()));
            filter.setAngle(random.nextFloat(7));
            filter.setInner(random.nextFloat());
            filter.setOuter(random.nextFloat(1.4f));
            // What the last trial left in the buffers is now wrong, wherever it may be read.
            Pixels actual =
                    view.show(TestPictures.detailed(WIDTH, HEIGHT, trial)).render();

            ExactBlur.SigmaField sigmas = FocusReference.sigmas(filter, WIDTH, HEIGHT, null);
            filter.setStrengthMap(Pixels.opaque(WIDTH, HEIGHT, (x, y, c) -> sigmas.at(x, y) / filter.getSigma())
                    .toTexture());
            filter.setShape(FocusShape.MAP);
            filter.setInner(0);
            filter.setOuter(1);
            assertWithin(1.01, view.render(), actual, "trial " + trial);
            view.show(Pixels.flat(1, 1, ColorRGBA.Magenta)).render();
        }
    }

    /** A small view has levels at full size, whose second pass reads the first from the far side of the picture. */
    @Tag("long")
    @ParameterizedTest
    @EnumSource(BlurQuality.class)
    void levelsAtFullSizeRepeatRoundTheBorder(BlurQuality quality) {
        Pixels small = TestPictures.detailed(150, 143);
        FocusBlurFilter filter = Blurs.focusInPixels(6);
        filter.setQuality(quality);
        filter.setEdgeMode(EdgeMode.REPEAT);
        filter.setCenter(new Vector2f(0.2f, 0.75f));
        Pixels exact =
                ExactBlur.varying(small, FocusReference.sigmas(filter, 150, 143, null), ExactBlur.Edge.REPEAT, 1);
        assertPsnr(quality == BlurQuality.LOW ? 42 : 45, exact, Blurs.through(small, filter), "repeat " + quality);
    }

    @ParameterizedTest
    @CsvSource({"24, RGBA16F", "24, RGB111110F", "2, RGBA16F", "1, RGBA16F"})
    void haloFreeKeepsASharpSubjectOutOfItsBackground(float sigma, Format format) {
        Pixels.Source inside = (x, y, c) -> x >= 150 && x < 250 && y >= 80 && y < 170 ? 1 : 0;
        Pixels scene = Pixels.opaque(WIDTH, HEIGHT, (x, y, c) -> c == 2 * (1 - inside.at(x, y, c)) ? 1 : 0);
        FocusBlurFilter filter = Blurs.focusInPixels(sigma);
        filter.setShape(FocusShape.MAP);
        filter.setStrengthMap(Pixels.opaque(WIDTH, HEIGHT, (x, y, c) -> 1 - inside.at(x, y, c))
                .toTexture());
        View view = GlWindow.open().offScreen(WIDTH, HEIGHT).show(scene);
        view.filter(format, 1, filter);
        assertTrue(view.render().at(250, 120, 0) > 0.25, "a halo by default");
        filter.setHaloFree(true);
        assertWithin(2.01, scene, view.render(), "no halo and no rim");
    }

    @Test
    void haloFreeIsTheWeightedBlurOfColourAndAlpha() {
        Pixels layer = new Pixels(WIDTH, HEIGHT, (x, y, c) -> picture.at(x, y, c) * (x / 40 % 2));
        Pixels.Source strength = (x, y, c) -> y < 120 ? 0 : 1;
        FocusBlurFilter filter = Blurs.focusInPixels(9);
        filter.setShape(FocusShape.MAP);
        filter.setStrengthMap(Pixels.opaque(WIDTH, HEIGHT, strength).toTexture());
        filter.setHaloFree(true);
        Pixels weights = ExactBlur.gaussian(Pixels.opaque(WIDTH, HEIGHT, strength), 9);
        Pixels sums =
                ExactBlur.gaussian(new Pixels(WIDTH, HEIGHT, (x, y, c) -> layer.at(x, y, c) * strength.at(x, y, c)), 9);
        Pixels expected = new Pixels(
                WIDTH, HEIGHT, (x, y, c) -> y < 120 ? layer.at(x, y, c) : sums.at(x, y, c) / weights.at(x, y, 0));
        Pixels actual = Blurs.through(layer, filter);
        assertPsnr(48, expected, actual, "weighted colour");
        assertPsnr(48, expected.alpha(), actual.alpha(), "weighted alpha");
    }

    @Test
    void mapWithoutAMapSaysSoAndRecovers() {
        FocusBlurFilter filter = Blurs.focusInPixels(8);
        filter.setShape(FocusShape.MAP);
        View view = Blurs.viewOf(picture, Format.RGBA8, filter);
        assertTrue(assertThrows(IllegalStateException.class, view::render)
                .getMessage()
                .contains("strengthMap"));
        filter.setStrengthMap(Pixels.flat(1, 1, ColorRGBA.Red).toTexture());
        assertPsnr(50, ExactBlur.gaussian(picture, 8), view.render(), "with a map");
    }

    @Test
    void loadedMapIsDataEvenWithGammaCorrection() {
        GlWindow gl = GlWindow.open(WindowFormat.GAMMA);
        Texture2D grey = (Texture2D) gl.assets().loadTexture("Test/grey128.png");
        FocusBlurFilter filter = Blurs.focusInPixels(8 * 255f / 128);
        filter.setShape(FocusShape.MAP);
        filter.setOuter(1);
        filter.setStrengthMap(grey);
        View view = gl.offScreen(WIDTH, HEIGHT, Format.RGBA32F).show(picture);
        view.filter(filter);
        assertPsnr(50, ExactBlur.gaussian(picture, 8), view.render(), "a map of 128");
        assertEquals(ColorSpace.sRGB, grey.getImage().getColorSpace(), "the owner's image is left alone");
    }
}
