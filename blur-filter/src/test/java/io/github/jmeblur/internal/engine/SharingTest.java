package io.github.jmeblur.internal.engine;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.FocusBlurFilter;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.Matrix;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.TextureBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.GpuObjects;
import io.github.jmeblur.harness.PassThroughFilter;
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

/** Effects share one pool: what that saves, and that no picture shows it. */
@Tag("drivers")
class SharingTest {
    private final GlWindow gl = GlWindow.openEmpty();

    @Tag("desktop")
    @Test
    void fourFiltersInAPanTakeFifteenFrames() {
        View view = Scenes.shapes(gl.offScreen(640, 360));
        view.filter(
                null,
                1,
                new LensBlurFilter(),
                new MotionBlurFilter(),
                new FocusBlurFilter(),
                new BlurFilter(3),
                new PassThroughFilter());
        gl.discardPixels(true);
        pan(view);
        gl.idle();
        pan(view);

        double frames = GpuObjects.count().bytes() / (4.0 * 640 * 360);
        assertTrue(frames <= 15, frames + " frames");
    }

    @ParameterizedTest
    @MethodSource(Matrix.SAMPLES)
    void motionBlurMakesNoBufferWhenThingsMoveAfterARest(int samples) {
        View view = gl.offScreen(96, 64);
        Geometry card = Scenes.card(view, ColorRGBA.Red, 2, 2, Vector3f.ZERO);
        view.scene().attachChild(card);
        view.filter(null, samples, new MotionBlurFilter(), new PassThroughFilter());
        for (int round = 0; round < 2; round++) {
            for (int second = 0; second < 10; second++) {
                gl.frame(1);
            }
            assertEquals(0, pan(view));
            card.move(0.5f, 0, 0);
            assertEquals(0, pan(view));
        }
    }

    @ParameterizedTest
    @CsvSource({"64, 24, CLAMP, 0", "128, 96, MIRROR, 0", "300, 40, REPEAT, 9", "700, 30, CLAMP, 0"})
    void secondFadeOfAPaddingMakesOnlyTheResult(int side, int padding, EdgeMode edge, float streak) {
        Texture2D source = Pixels.flat(side, side / 2, ColorRGBA.Red).toTexture(Format.RGBA8, ColorSpace.Linear);
        gl.discardPixels(true);
        try (TextureBlur blur = new TextureBlur(gl.assets(), gl.renderManager())) {
            blur.setEdgeMode(edge);
            blur.setStreak(streak);
            for (int frame = 0; frame < 2 * (padding + 1); frame++) {
                int before = gl.statistic("FrameBuffers (M)");
                blur.setPadding(frame % (padding + 1));
                blur.apply(source);
                int made = gl.statistic("FrameBuffers (M)") - before;
                assertTrue(
                        frame <= padding || made == 1,
                        made + " buffers for padding " + blur.getPadding() + " of " + side);
                gl.frame(GlWindow.FRAME_SECONDS);
            }
        }
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(EdgeMode.class)
    void pictureOwesNothingToTheFadeBeforeIt(EdgeMode edge) {
        BlurFilter filter = Blurs.streakInPixels(9, 60, 0.4);
        filter.setEdgeMode(edge);
        View view = Blurs.viewOf(TestPictures.detailed(301, 203), Format.RGBA32F, filter);
        Pixels fresh = view.render();
        // Lets its own buffers go, so that only larger ones are left.
        filter.setSigma(3);
        filter.setStreak(9);
        gl.idle();
        view.render();
        filter.setSigma(9);
        filter.setStreak(60);
        assertIdentical(fresh, view.render(), edge + " after a weaker blur");
    }

    static Stream<Arguments> pairs() {
        List<Subject> all = List.of(Subject.values());
        return Matrix.eachOnce(all, Subject.filters().toList());
    }

    /** The other view runs first. Resolving its samples copies its NaN to a buffer of the pool. */
    @ParameterizedTest
    @MethodSource("pairs")
    void pictureOwesNothingToAnotherView(Subject subject, Subject other) {
        View spoiled = gl.offScreen(160, 120).show(Pixels.opaque(1, 1, (x, y, c) -> Double.NaN));
        spoiled.filter(Format.RGBA16F, 4, new BlurFilter(0), other.filter(5), new PassThroughFilter());
        spoiled.viewPort().setEnabled(false);
        spoiled.guiViewPort().setEnabled(false);
        View view = Scenes.shapes(gl.offScreen(160, 120));
        view.filter(subject.join(view, 1.2), new PassThroughFilter());
        Pixels alone = view.render();

        spoiled.viewPort().setEnabled(true);
        view.render();
        assertIdentical(alone, view.render(), subject + " after " + other);
    }

    /** Returns how many buffers that made. */
    private int pan(View view) {
        int made = 0;
        for (int frame = 0; frame < 3; frame++) {
            view.camera().setLocation(view.camera().getLocation().add(0.1f, 0, 0));
            gl.frame(GlWindow.FRAME_SECONDS);
            made += gl.newFrameBuffers();
        }
        return made;
    }
}
