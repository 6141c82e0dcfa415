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
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.LensScene;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a lens makes of a scene, against many views across its aperture. */
class LensPictureTest {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 240;

    @ParameterizedTest
    @CsvSource({"1, 8, 3", "2, 20, 2", "3, 8, 6"})
    void isCloseToARealLensAtEveryQuality(int seed, float focus, double sigma) {
        View view = LensScene.build(GlWindow.open().offScreen(960, 540, Format.RGBA16F), seed);
        Pixels real = LensScene.photograph(view, focus, sigma, 64);
        double unblurred = LensScene.score(real, view.render());
        LensBlurFilter lens = Blurs.lensInPixels(sigma, focus);
        view.filter(lens);
        double[] scores = Stream.of(BlurQuality.values())
                .mapToDouble(quality -> {
                    lens.setQuality(quality);
                    return LensScene.score(real, view.render());
                })
                .toArray();
        String all = Arrays.toString(scores) + " against " + unblurred + " with no blur";
        assertTrue(scores[1] >= 29.5 && scores[0] >= scores[1] - 2 && scores[2] >= scores[1], all);
    }

    @Test
    void whatIsInFocusIsUnchangedAndLeavesNoHalo() {
        View view = newView().show(Pixels.flat(1, 1, ColorRGBA.Blue));
        Scenes.covering(view, new int[] {60, 50, 81, 101}, 10, view.unshaded(ColorRGBA.Red));
        Scenes.covering(view, new int[] {201, 0, 1, HEIGHT}, 10, view.unshaded(ColorRGBA.White));
        Scenes.covering(view, new int[] {0, 190, WIDTH, 1}, 10, view.unshaded(ColorRGBA.Green));
        Pixels sharp = view.render();
        LensBlurFilter lens = Blurs.lensInPixels(0, 10);
        view.filter(lens);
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
        view.filter(Blurs.lensInPixels(5, 10));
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
        view.filter(Blurs.lensInPixels(5, 8));
        Pixels actual = view.render();
        double[] crest =
                IntStream.range(8, 100).mapToDouble(y -> actual.at(160, y, 0)).toArray();
        assertTrue(Arrays.stream(crest).max().orElseThrow() > 0.99 && crest[0] < 0.9, "it passes through focus");
        for (int y = 1; y < crest.length; y++) {
            assertEquals(crest[y - 1], crest[y], 5 / 255.0, "row " + y);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sweepHasNoJump(boolean ofFocus) {
        View view = LensScene.build(newView(), 1);
        LensBlurFilter lens = Blurs.lensInPixels(4, LensScene.SUBJECT_DISTANCE);
        view.filter(lens);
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

    @ParameterizedTest
    @EnumSource(EdgeMode.class)
    void edgeModeSaysWhatLiesBeyondTheBorder(EdgeMode edge) {
        Pixels picture =
                Pixels.opaque(WIDTH, HEIGHT, (x, y, c) -> c == 0 ? (double) x / WIDTH : c == 1 ? (y < 6 ? 1 : 0) : 0.5);
        LensBlurFilter lens = Blurs.lensInPixels(6, 10);
        lens.setEdgeMode(edge);
        assertPsnr(
                38,
                ExactBlur.disc(picture, 12, Blurs.edge(edge), 3),
                ExactBlur.everyNth(Blurs.through(picture, lens), 3),
                "lens " + edge);
    }

    private static View newView() {
        return GlWindow.open().offScreen(WIDTH, HEIGHT, Format.RGBA16F);
    }
}
