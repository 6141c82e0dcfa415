package io.github.jmeblur.internal.lens;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.Matrix;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.LensScene;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a lens makes of a scene, where the right picture is known. */
@ParameterizedClass(name = "{0} samples")
@MethodSource(Matrix.SAMPLES)
class LensPictureTest {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 240;

    @Parameter
    int samples;

    @ParameterizedTest
    @EnumSource(BlurQuality.class)
    void whatIsInFocusIsUnchangedAndLeavesNoHalo(BlurQuality quality) {
        View view = newView().show(Pixels.flat(1, 1, ColorRGBA.Blue));
        Scenes.covering(view, new int[] {60, 50, 81, 101}, 10, view.unshaded(ColorRGBA.Red));
        Scenes.covering(view, new int[] {201, 0, 1, HEIGHT}, 10, view.unshaded(ColorRGBA.White));
        Scenes.covering(view, new int[] {0, 190, WIDTH, 1}, 10, view.unshaded(ColorRGBA.Green));
        Pixels sharp = view.render();
        LensBlurFilter lens = Blurs.lensInPixels(0, 10);
        lens.setQuality(quality);
        view.filter(Format.RGBA16F, samples, lens);
        for (float sigma : new float[] {0, 1.5f, 4, 12, 30}) {
            lens.setSigma(sigma);
            assertWithin(sigma == 0 ? 0 : 3, sharp, view.render(), "in focus at sigma " + sigma);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 16, 100})
    void nearObjectSpreadsOverWhatIsSharpWithNoHardEdge(int width) {
        View view = newView();
        Scenes.covering(view, new int[] {-50, -50, 500, 400}, 10, view.unshaded(ColorRGBA.Blue));
        Scenes.covering(view, new int[] {121, -50, width, 400}, 4, view.unshaded(ColorRGBA.Red));
        Pixels sharp = view.render();
        view.filter(Format.RGBA16F, samples, Blurs.lensInPixels(5, 10));
        // Over a flat wall the lens gives just the object's own disc.
        Pixels exact = ExactBlur.disc(sharp.crop(0, 100, WIDTH, 1), 15, ExactBlur.Edge.CLAMP, 1);
        assertWithin(10, exact, view.render().crop(0, 100, WIDTH, 1), "a near post " + width + " wide");
    }

    @Test
    void floorThroughTheFocusHasNoBand() {
        View view = newView();
        Material stripes = view.unshaded(ColorRGBA.White);
        Geometry floor = new Geometry("floor", new Quad(200, 60), stripes);
        floor.move(-100, -1.5f, 9).rotate(-FastMath.HALF_PI, 0, 0);
        // Upright stripes of one width on screen, so that only the blur changes from row to row.
        Geometry paint = Scenes.covering(view, new int[] {0, 0, WIDTH, HEIGHT}, 2, view.unshaded(ColorRGBA.White));
        paint.getMaterial()
                .setTexture(
                        "ColorMap",
                        Pixels.opaque(WIDTH, 1, (x, y, c) -> 0.5 + 0.5 * Math.cos(x * Math.PI / 16))
                                .toTexture());
        paint.getMaterial().getAdditionalRenderState().setDepthWrite(false);
        paint.setQueueBucket(Bucket.Transparent);
        view.scene().attachChild(floor);
        view.filter(Format.RGBA16F, samples, Blurs.lensInPixels(5, 8));
        Pixels actual = view.render();
        double[] crest =
                IntStream.range(8, 100).mapToDouble(y -> actual.at(160, y, 0)).toArray();
        assertTrue(Arrays.stream(crest).max().orElseThrow() > 0.99 && crest[0] < 0.9, "it passes through focus");
        for (int y = 1; y < crest.length; y++) {
            assertEquals(crest[y - 1], crest[y], 5 / 255.0, "row " + y);
        }
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sweepHasNoJump(boolean ofFocus) {
        View view = LensScene.build(newView(), 1);
        LensBlurFilter lens = Blurs.lensInPixels(4, LensScene.SUBJECT_DISTANCE);
        view.filter(Format.RGBA16F, samples, lens);
        Pixels before = null;
        double[] changes = new double[70];
        for (int i = -1; i < changes.length; i++) {
            if (ofFocus) {
                lens.setFocusDistance(4 * (float) Math.pow(1.025, i));
            } else {
                lens.setSigma(0.12f * (i + 1));
            }
            Pixels now = view.render().map(value -> Math.min(1, value));
            if (before != null) {
                changes[i] = now.errors(before).average().orElseThrow();
            }
            before = now;
        }
        for (int i = 1; i < changes.length - 1; i++) {
            assertTrue(
                    changes[i] <= 1.5 * Math.max(changes[i - 1], changes[i + 1]) + 0.1,
                    "step " + i + " of " + Arrays.toString(changes));
        }
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(EdgeMode.class)
    void edgeModeSaysWhatLiesBeyondTheBorder(EdgeMode edge) {
        Pixels picture =
                Pixels.opaque(WIDTH, HEIGHT, (x, y, c) -> c == 0 ? (double) x / WIDTH : c == 1 ? (y < 6 ? 1 : 0) : 0.5);
        LensBlurFilter lens = Blurs.lensInPixels(6, 10);
        lens.setEdgeMode(edge);
        View view = newView().show(picture);
        view.filter(Format.RGBA16F, samples, lens);
        assertPsnr(
                38,
                ExactBlur.disc(picture, 12, Blurs.edge(edge), 3),
                ExactBlur.everyNth(view.render(), 3),
                "lens " + edge);
    }

    /** As at the rim of a ball, its radius grows from under 2 to over 3 pixels just before its outline. */
    @Test
    void surfaceThatTurnsAwayLetsNoBackgroundThrough() {
        View view = newView().show(Pixels.flat(1, 1, ColorRGBA.White));
        Material black = view.unshaded(ColorRGBA.Black);
        Scenes.covering(view, new int[] {0, 0, 150, HEIGHT}, 10, black);
        for (int step = 0; step < 10; step++) {
            Scenes.covering(view, new int[] {150 + step, 0, 1, HEIGHT}, 11 + 0.04f * step, black);
        }
        view.filter(Format.RGBA16F, samples, Blurs.lensInPixels(10, 10));
        Pixels actual = view.render().crop(140, 100, 15, 1);
        assertWithin(1, Pixels.flat(15, 1, ColorRGBA.Black), actual, "five pixels and more inside the outline");
    }

    /** As when a game fades something out by dropping pixels. No block of pixels is free of it. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({"LOW, 10", "MEDIUM, 10", "HIGH, 10", "LOW, 40", "MEDIUM, 40", "HIGH, 40"})
    void nearDitherBecomesAnEvenVeil(BlurQuality quality, float wallDistance) {
        View view = newView();
        int[] all = {0, 0, WIDTH, HEIGHT};
        Scenes.covering(view, all, wallDistance, view.unshaded(ColorRGBA.Blue));
        Material dither = view.unshaded(ColorRGBA.Red);
        dither.setTexture("ColorMap", new Pixels(WIDTH, HEIGHT, (x, y, c) -> (x + y) % 2).toTexture());
        dither.setFloat("AlphaDiscardThreshold", 0.5f);
        Scenes.covering(view, all, 4, dither);
        LensBlurFilter lens = Blurs.lensInPixels(5, 10);
        lens.setQuality(quality);
        view.filter(Format.RGBA16F, samples, lens);
        Pixels veiled = Pixels.flat(200, 150, new ColorRGBA(0.5f, 0, 0.5f, 1));
        assertWithin(6, veiled, view.render().crop(60, 45, 200, 150), "dither at " + quality);
    }

    /** The light's disc, of radius 8, falls short of the wall. But the wall's, of 21, are gathered from that far. */
    @Test
    void lightInASlitLeavesNoGhostOnAWallThatIsFarMoreBlurred() {
        View view = newView();
        Material black = view.unshaded(ColorRGBA.Black);
        Scenes.covering(view, new int[] {0, 0, WIDTH, HEIGHT}, 90, black);
        Scenes.covering(view, new int[] {0, 0, 158, HEIGHT}, 10, black);
        Scenes.covering(view, new int[] {158, 0, 2, HEIGHT}, 15, view.unshaded(ColorRGBA.White.mult(20)));
        Scenes.covering(view, new int[] {160, 0, 16, HEIGHT}, 10, black);
        Scenes.covering(view, new int[] {200, 0, 120, HEIGHT}, 10, black);
        view.filter(Format.RGBA16F, samples, Blurs.lensInPixels(12, 10));
        assertWithin(1, Pixels.flat(40, 40, ColorRGBA.Black), view.render().crop(176, 100, 40, 40), "beside a slit");
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(BlurQuality.class)
    void flatColourStaysFlatWhateverItsDepthsAndTheStrength(BlurQuality quality) {
        ColorRGBA colour = new ColorRGBA(0.25f, 0.5f, 1, 1);
        View view = LensScene.behindLeaves(LensScene.build(newView(), 1), 2).show(Pixels.flat(1, 1, colour));
        view.scene().getChildren().stream()
                .filter(child -> !child.getName().equals("backdrop"))
                .forEach(child -> child.setMaterial(view.unshaded(colour)));
        LensBlurFilter lens = Blurs.lensInPixels(0, LensScene.SUBJECT_DISTANCE);
        lens.setQuality(quality);
        view.filter(Format.RGBA16F, samples, lens);
        for (float sigma : new float[] {0.4f, 1.2f, 3, 8, 25, 100, 1000}) {
            lens.setSigma(sigma);
            assertWithin(6, Pixels.flat(WIDTH, HEIGHT, colour), view.render(), "flat at sigma " + sigma);
        }
    }

    private static View newView() {
        return GlWindow.open().offScreen(WIDTH, HEIGHT, Format.RGBA16F);
    }
}
