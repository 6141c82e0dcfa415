package io.github.jmeblur.internal.zoom;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static io.github.jmeblur.harness.PictureAssertions.assertWorstPatch;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.ZoomBlurFilter;
import io.github.jmeblur.harness.Allocations;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.ExactZoom;
import io.github.jmeblur.harness.GlCalls;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Radial blur, against the exact mean along each path. */
@Tag("drivers")
class ZoomTest {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 180;
    private static final int STEP = 3;

    /** Text and grain that change in every pixel; and the same as a lens and anti-aliasing would leave them. */
    private static final Pixels HARSH = TestPictures.detailed(WIDTH, HEIGHT);

    private static final Pixels SOFT = ExactBlur.gaussian(HARSH, 0.8);

    private final ZoomBlurFilter filter = new ZoomBlurFilter();
    private GlWindow gl = GlWindow.open();

    @ParameterizedTest
    @CsvSource({
        "0.02, 0, 0, 0.5",
        "0.1, 0, 0, 0.5",
        "0.3, 0, 0, 0.5",
        "0.9, 0, 0, 0.3",
        "0, 0.5, 0, 0.5",
        "0, -3.14, 0, 0.5",
        "0.2, 0.3, 0, 0.4",
        "0.3, 0, 0.25, 0.5",
        "0, 0.8, 0.25, 0.5",
        "0.3, -1, 0.25, 0.6",
        "0.9, 3, 0.3, 0.5",
        "0.1, 0.1, 0, 1.4"
    })
    void isTheMeanAlongEachPath(float zoom, float spin, float clearRadius, float centerX) {
        filter.setZoom(zoom);
        filter.setSpin(spin);
        filter.setClearRadius(clearRadius);
        filter.setCenter(new Vector2f(centerX, 0.45f));
        assertExact(SOFT, 55, 3, "a soft picture");
        assertExact(HARSH, 46, 6, "a harsh picture");
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void staysRightWhereOneCombHandsOverToTwoOrThree(BlurQuality quality) {
        filter.setQuality(quality);
        View view = viewOf(SOFT);
        for (float zoom = 0.01f; zoom <= 0.9f; zoom *= 1.15f) {
            filter.setZoom(zoom);
            filter.setSpin(zoom);
            Pixels actual = ExactBlur.everyNth(view.render(), 7);
            assertPsnr(quality == BlurQuality.LOW ? 48 : 55, exact().of(SOFT, 7), actual, "at " + zoom);
        }
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"1625, 914", "1600, 540", "960, 900", "400, 200"})
    void smallLightLeavesAnEvenStreakAtFullSize(int left, int bottom) {
        Pixels light = Pixels.opaque(
                1920, 1080, (x, y, c) -> x >= left && x < left + 2 && y >= bottom && y < bottom + 2 ? 100 : 0);
        filter.setZoom(0.3f);
        Pixels streak = viewOf(light).render();
        double[] across = IntStream.range(10, 190)
                .mapToDouble(i -> Math.pow(0.7, -i / 200.0))
                .map(growth -> sumAcross(streak, (left + 1 - 960) * growth, (bottom + 1 - 540) * growth) / growth)
                .toArray();

        var range = Arrays.stream(across).summaryStatistics();
        assertTrue(range.getMin() > 0.88 * range.getAverage(), range.toString());
        assertTrue(range.getMax() < 1.12 * range.getAverage(), range.toString());
    }

    @Test
    void clearCircleIsRoundAndSharp() {
        filter.setZoom(0.5f);
        filter.setSpin(1);
        filter.setClearRadius(0.3f);
        Pixels actual = viewOf(HARSH).render();
        assertWithin(0.5, withinCircle(HARSH, 54), withinCircle(actual, 54), "the circle");
        assertDifferent(withinCircle(HARSH, 70), withinCircle(actual, 70), "round the circle");
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 1", "0.1, 9, 1", "0.01, 0, 1", "0.1, 0, 2", "0.3, 0, 2", "0.9, 0, 3"})
    void takesFewPasses(float zoom, float clearRadius, int passes) {
        filter.setZoom(zoom);
        filter.setClearRadius(clearRadius);
        gl.discardPixels(true);
        gl.offScreen(1920, 1080).filter(null, 1, filter);
        gl.frame(GlWindow.FRAME_SECONDS);
        GlCalls calls = GlCalls.ofFrame(gl);
        // The scene has one too.
        assertEquals(passes + 1, calls.passes().size());
        assertEquals(0, calls.loads().size());
    }

    @Test
    void badPixelDoesNotSpread() {
        Pixels grey = Pixels.flat(WIDTH, HEIGHT, new ColorRGBA(0.5f, 0.5f, 0.5f, 1));
        filter.setZoom(0.4f);
        for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            View view = viewOf(Pixels.opaque(WIDTH, HEIGHT, (x, y, c) -> x == 220 && y == 120 ? bad : 0.5));
            assertWithin(0.5, grey, view.render(), "with " + bad);
            view.viewPort().clearProcessors();
        }
    }

    @Test
    void centreFollowsATargetThatCanBeSeen() {
        View view = viewOf(SOFT);
        filter.setCenter(new Vector2f(0.7f, 0.3f));
        Pixels asSet = view.render();
        Node target = new Node("target");
        target.setLocalTranslation(-3, 1, 0);
        filter.setCenterTarget(target);
        assertIdentical(asSet, view.render(), "a target that is not in the scene");
        view.scene().attachChild(target);
        Pixels following = view.render();
        Vector3f onScreen = view.camera().getScreenCoordinates(target.getWorldTranslation());
        target.setLocalTranslation(-3, 1, 20);
        assertIdentical(asSet, view.render(), "a target behind the camera");
        filter.setCenter(new Vector2f(onScreen.x / WIDTH, onScreen.y / HEIGHT));
        assertWithin(1, view.render(), following, "a target in view");
    }

    @Test
    void fadesInAndOutWithNoNewShader() {
        gl = GlWindow.openWithoutShaders();
        filter.setZoom(0);
        View view = viewOf(HARSH);
        Pixels sharp = view.render();
        assertWithin(0.5, HARSH, sharp, "no zoom");
        int shaders = gl.compiledShaders();
        filter.fadeTo(0.8f, 0.5f);
        gl.frame(0.25f);
        assertEquals(0.4, filter.getZoom(), 1e-6);
        filter.fadeTo(0.9f, -3, 0.1f);
        IntStream.range(0, 7).forEach(i -> gl.frame(GlWindow.FRAME_SECONDS));
        assertEquals(-3, filter.getSpin());
        assertThrows(IllegalArgumentException.class, () -> filter.fadeTo(0, 4, 1));
        assertThrows(IllegalArgumentException.class, () -> filter.fadeTo(1, 0, 1));
        assertFalse(filter.isFading());
        filter.fadeTo(0, 0, 0.2f);
        assertTrue(filter.isFading());
        IntStream.range(0, 13).forEach(i -> gl.frame(GlWindow.FRAME_SECONDS));
        assertIdentical(sharp, view.render(), "faded out");
        assertEquals(shaders, gl.compiledShaders());
    }

    @Tag("desktop")
    @Test
    void fadingFrameAllocatesNothingMoreThanTheEngineDoes() {
        View view = gl.offScreen(96, 64);
        SharpTest.keptSharp(view, SharpTest.Kind.INSTANCED);
        Runnable frame = () -> gl.frame(GlWindow.FRAME_SECONDS);
        // The engine allocates for its statistics on every draw.
        gl.renderer().getStatistics().setEnabled(false);
        view.filter(filter);
        filter.setZoom(0.7f);
        filter.setCenterTarget(view.scene());
        filter.fadeTo(0.9f, 1, 1000);
        IntStream.range(0, 30).forEach(i -> frame.run());
        long ours = Allocations.bytesPerRun(frame);
        view.viewPort().clearProcessors();
        view.filter(new PassThroughFilter());
        long engines = Allocations.bytesPerRun(frame);
        assertTrue(ours <= engines, ours + " bytes a frame, against " + engines + " without the blur");
    }

    private ExactZoom exact() {
        return new ExactZoom(filter.getZoom(), filter.getSpin(), filter.getCenter(), filter.getClearRadius());
    }

    private View viewOf(Pixels picture) {
        View view =
                gl.offScreen(picture.width(), picture.height(), Format.RGBA16F).show(picture);
        view.filter(Format.RGBA16F, 1, filter);
        return view;
    }

    private void assertExact(Pixels picture, double decibels, double worstPatch, String what) {
        View view = viewOf(picture);
        Pixels actual = ExactBlur.everyNth(view.render(), STEP);
        view.viewPort().clearProcessors();
        Pixels exact = exact().of(picture, STEP);
        assertPsnr(decibels, exact, actual, what);
        assertWorstPatch(worstPatch, exact, actual, what);
    }

    /** The light on a line across a streak, at a point that is given from the middle of the picture. */
    private static double sumAcross(Pixels picture, double x, double y) {
        double radius = Math.hypot(x, y);
        return IntStream.rangeClosed(-16, 16)
                .mapToDouble(i -> picture.between(959.5 + x - i * y / radius / 2, 539.5 + y + i * x / radius / 2, 0))
                .sum();
    }

    private static Pixels withinCircle(Pixels picture, double radius) {
        return Pixels.opaque(
                WIDTH,
                HEIGHT,
                (x, y, c) ->
                        Math.hypot(x + 0.5 - WIDTH / 2.0, y + 0.5 - HEIGHT / 2.0) < radius ? picture.at(x, y, c) : 0);
    }
}
