package io.github.jmeblur.internal.lens;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.Matrix;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.LensScene;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole scenes, against many views across the aperture. */
@Tag("long")
class TracedLensTest {
    private static final int VIEWS = 64;

    /** The last three figures are what each quality must score. */
    @ParameterizedTest
    @CsvSource("1, 8, 3, 30.5, 32.4, 32.8")
    void everyQualityIsCloseAndMultisamplingNoFurther(
            int seed, float focus, double sigma, double low, double medium, double high) {
        View view = LensScene.build(GlWindow.open().offScreen(960, 540, Format.RGBA16F), seed);
        double[] plain = scores(view, 1, focus, sigma);
        String all = Arrays.toString(plain);
        assertTrue(plain[0] >= low && plain[1] >= medium && plain[2] >= high, all);
        assertTrue(plain[0] < plain[1] && plain[1] < plain[2], all);
        for (int samples : Matrix.samples().subList(1, Matrix.samples().size())) {
            double[] smooth = scores(view, samples, focus, sigma);
            for (int i = 0; i < plain.length; i++) {
                assertTrue(smooth[i] >= plain[i] - 0.3, samples + " samples: " + Arrays.toString(smooth) + all);
            }
        }
    }

    @Tag("full")
    @ParameterizedTest
    @CsvSource({"2, 20, 2, 29.6, 30.2, 30.4", "3, 8, 6, 30.9, 32, 32.7"})
    void soItIsInOtherScenes(int seed, float focus, double sigma, double low, double medium, double high) {
        everyQualityIsCloseAndMultisamplingNoFurther(seed, focus, sigma, low, medium, high);
    }

    static Stream<Arguments> screens() {
        return Matrix.eachOnce(List.of(true, false), List.of(1, 4));
    }

    /** Flat colours, so that all that is hidden can be guessed, even the outline. */
    @ParameterizedTest
    @MethodSource("screens")
    void subjectStaysWholeBehindAFenceOrLeaves(boolean fence, int samples) {
        View view = GlWindow.open().offScreen(480, 270, Format.RGBA16F).show(Pixels.flat(1, 1, ColorRGBA.Blue));
        for (int left = 40; left < 440; left += 100) {
            Scenes.covering(
                    view, new int[] {left, 40, 50, 190}, LensScene.SUBJECT_DISTANCE, view.unshaded(ColorRGBA.Yellow));
        }
        Pixels real = trace(
                fence ? LensScene.behindFence(view) : LensScene.behindLeaves(view, 1),
                samples,
                LensScene.SUBJECT_DISTANCE,
                3,
                4 * VIEWS);
        LensBlurFilter lens = Blurs.lensInPixels(3, LensScene.SUBJECT_DISTANCE);
        view.filter(Format.RGBA16F, samples, lens);
        for (BlurQuality quality : BlurQuality.values()) {
            lens.setQuality(quality);
            Pixels actual = view.render();
            for (int left = 48; left < 440; left += 100) {
                // A hole would be off by 200.
                assertWithin(fence ? 10 : 50, real.crop(left, 48, 34, 174), actual.crop(left, 48, 34, 174), "whole");
            }
            assertPsnr(quality == BlurQuality.HIGH ? 34 : 29, real, actual, "outline at " + quality);
        }
    }

    @Test
    void waterPlaneBlursAsASurfaceThatWritesDepth() {
        View view = LensScene.build(GlWindow.open().offScreen(320, 240, Format.RGBA16F), 1);
        view.camera().setLocation(new Vector3f(1, 0.5f, 10));
        view.camera().lookAt(new Vector3f(0, -1, 0), new Vector3f(0.2f, 1, 0));
        // Off centre, as in one eye's view.
        view.camera().setFrustum(1, 100, -0.4f, 0.7f, 0.5f, -0.35f);
        Material paint = view.unshaded(ColorRGBA.White);
        paint.setTexture("ColorMap", TestPictures.detailed(240, 180).toTexture());
        Geometry sea = new Geometry("sea", new Quad(400, 200), paint);
        sea.move(-200, -1, 20).rotate(-FastMath.HALF_PI, 0, 0).setQueueBucket(Bucket.Transparent);
        view.scene().attachChild(sea);
        LensBlurFilter lens = Blurs.lensInPixels(6, 5);
        view.filter(lens);
        Pixels solid = view.render();

        paint.getAdditionalRenderState().setDepthWrite(false);
        assertTrue(view.render().psnr(solid) < 40, "the sea bed is at another distance");
        lens.setWaterPlane(new Plane(Vector3f.UNIT_Y, -1));
        assertPsnr(55, solid, view.render(), "water plane");
    }

    private static double[] scores(View view, int samples, float focus, double sigma) {
        Pixels real = trace(view, samples, focus, sigma, VIEWS);
        LensBlurFilter lens = Blurs.lensInPixels(sigma, focus);
        view.filter(Format.RGBA16F, samples, lens);
        return Stream.of(BlurQuality.values())
                .mapToDouble(quality -> {
                    lens.setQuality(quality);
                    return LensScene.score(real, view.render());
                })
                .toArray();
    }

    /** Each view is multisampled as the lens's own is. It leaves the view with no processor. */
    private static Pixels trace(View view, int samples, float focus, double sigma, int views) {
        view.viewPort().clearProcessors();
        if (samples > 1) {
            view.filter(Format.RGBA16F, view.window().samplesGivenFor(samples), new PassThroughFilter());
        }
        Pixels real = LensScene.photograph(view, focus, sigma, views);
        view.viewPort().clearProcessors();
        return real;
    }
}
