package io.github.jmeblur.internal.lens;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a lens is focused, and how it reads depth. Each case is held to the disc that the formula gives. */
class FocusingTest {
    private static final int WIDTH = 240;
    private static final int HEIGHT = 160;
    private static final double SIGMA = 6;
    private static final float NEAR_WALL = 6;
    private static final float FAR_WALL = 24;

    private final Pixels picture = TestPictures.detailed(WIDTH / 2, 120);
    private final LensBlurFilter lens = Blurs.lensInPixels(SIGMA, NEAR_WALL);
    private View view;

    /** Two walls side by side, with the sky above them. */
    @BeforeEach
    void buildWalls() {
        view = GlWindow.open().offScreen(WIDTH, HEIGHT);
        for (int i = 0; i < 2; i++) {
            Material wall = view.unshaded(ColorRGBA.White);
            wall.setTexture("ColorMap", picture.toTexture());
            Scenes.covering(view, new int[] {i * WIDTH / 2, 0, WIDTH / 2, 120}, i == 0 ? NEAR_WALL : FAR_WALL, wall);
        }
    }

    @Test
    void rangeAndNearScaleShapeTheRadius() {
        view.filter(lens);
        assertRadii(0, 9);
        lens.setFocusDistance(12);
        assertRadii(12, 6);
        lens.setNearScale(0.5f);
        assertRadii(6, 6);
        lens.setNearScale(0);
        assertRadii(0, 6);
        lens.setNearScale(1);
        lens.setFocusRange(3);
        assertRadii(6, 4.5);
        lens.setFocusRange(12);
        assertRadii(0, 0);
    }

    @Test
    void autofocusSettlesAndHoldsOverTheSky() {
        view.filter(lens);
        lens.setAutoFocus(true);
        lens.setNearScale(0);
        lens.setFocusPoint(new Vector2f(0.75f, 0.3f));
        wait(1f, 4);
        assertRadii(0, 0);
        lens.setFocusPoint(new Vector2f(0.25f, 0.3f));
        wait(1f, 4);
        assertRadii(0, 9);
        lens.setFocusPoint(new Vector2f(0.5f, 0.95f));
        wait(1f, 4);
        assertRadii(0, 9);
    }

    @Test
    void targetWinsOverAutofocusUntilItIsBehindTheCameraOrRemoved() {
        view.filter(lens);
        Node target = new Node();
        view.scene().attachChild(target);
        lens.setAutoFocus(true);
        lens.setFocusPoint(new Vector2f(0.25f, 0.3f));
        lens.setFocusTarget(target);
        for (Runnable loss : List.<Runnable>of(() -> target.move(0, 0, 20), target::removeFromParent)) {
            target.setLocalTranslation(1, 0, view.camera().getLocation().z - 12);
            wait(1f, 4);
            assertRadii(12, 6);
            loss.run();
            wait(1f, 4);
            assertRadii(0, 9);
        }
    }

    @Test
    void focusFollowsAtOnePaceWhateverTheFrameRate() {
        view.filter(lens);
        lens.setAutoFocus(true);
        lens.setNearScale(0);
        for (int frames : new int[] {1, 12}) {
            lens.setFocusPoint(new Vector2f(0.25f, 0.3f));
            wait(2f, 2);
            lens.setFocusPoint(new Vector2f(0.75f, 0.3f));
            wait(lens.getFocusSeconds() / 8, frames);
            double nearness = 1 / FAR_WALL + (1 / NEAR_WALL - 1 / FAR_WALL) * Math.exp(-0.5);
            assertRadii(0, 2 * SIGMA * (1 - 1 / nearness / FAR_WALL));
        }
    }

    @ParameterizedTest
    @CsvSource({"Depth16, 1", "Depth24, 4", "Depth24Stencil8, 1", "Depth24Stencil8, 4"})
    void readsAnyDepthAndMayJoinARunningProcessor(Format depth, int samples) {
        FilterPostProcessor processor = new FilterPostProcessor(view.window().assets());
        processor.setFrameBufferFormat(Format.RGBA8);
        processor.setNumSamples(samples);
        processor.setFrameBufferDepthFormat(depth);
        processor.addFilter(new PassThroughFilter());
        view.viewPort().addProcessor(processor);
        view.render();
        processor.addFilter(lens);
        assertRadii(0, 9);
        assertRadii(0, 9);
    }

    @Test
    void followsAFrustumThatChangesInEveryFrame() {
        view.filter(lens);
        for (float[] planes : new float[][] {{1, 100_000}, {0.1f, 30}, {5, 1000}}) {
            view.camera().setFrustumPerspective(45, (float) WIDTH / HEIGHT, planes[0], planes[1]);
            assertRadii(0, 9);
        }
    }

    @Test
    void worksInAParallelProjection() {
        view.filter(lens);
        view.camera().setParallelProjection(true);
        view.camera().setFrustum(1, 50, -WIDTH / 2f, WIDTH / 2f, HEIGHT / 2f, -HEIGHT / 2f);
        for (int i = 0; i < 2; i++) {
            Geometry wall = (Geometry) view.scene().getChild(i);
            wall.setMesh(new Quad(WIDTH / 2f, 120));
            wall.setLocalTranslation((i - 1) * WIDTH / 2f, -HEIGHT / 2f, wall.getLocalTranslation().z);
        }
        assertRadii(0, 9);
    }

    @Test
    void sigmaComesFromACamera() {
        // 50 mm at f/2 and 2 m blurs infinity to a circle of 0.641 mm, which is 28.8 of 1080 pixels.
        assertEquals(28.85 / 4, LensBlurFilter.sigmaFor(50, 2, 2), 0.01);
        assertTrue(assertThrows(IllegalArgumentException.class, () -> LensBlurFilter.sigmaFor(50, 2, 0.04f))
                .getMessage()
                .startsWith("focusDistanceMetres"));
    }

    private void wait(float seconds, int frames) {
        IntStream.range(0, frames).forEach(frame -> view.window().frame(seconds / frames));
    }

    private void assertRadii(double... radii) {
        view.window().frame(0);
        Pixels actual = view.read();
        for (int i = 0; i < radii.length; i++) {
            Pixels exact = ExactBlur.disc(picture, radii[i], ExactBlur.Edge.CLAMP, 1);
            assertPsnr(
                    radii[i] == 0 ? 60 : 36,
                    exact.crop(24, 24, 72, 72),
                    actual.crop(i * WIDTH / 2 + 24, 24, 72, 72),
                    "wall " + i + " at radius " + radii[i]);
        }
    }
}
