package io.github.jmeblur.internal.lens;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Plane;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.Matrix;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a lens is focused, and how it reads depth. Each case is held to the disc that the formula gives. */
@ParameterizedClass(name = "{0} samples")
@MethodSource(Matrix.SAMPLES)
@Tag("drivers")
class FocusingTest {
    private static final int WIDTH = 240;
    private static final int HEIGHT = 160;
    private static final double SIGMA = 6;
    private static final float NEAR_WALL = 6;
    private static final float FAR_WALL = 24;

    private static final Pixels PICTURE = TestPictures.detailed(WIDTH / 2, 120);
    private static final Map<Double, Pixels> EXACT = new HashMap<>();

    private final LensBlurFilter lens = Blurs.lensInPixels(SIGMA, NEAR_WALL);
    private View view;

    @Parameter
    int samples;

    /** Two walls side by side, with the sky above them. */
    @BeforeEach
    void buildWalls() {
        view = GlWindow.open().offScreen(WIDTH, HEIGHT);
        for (int i = 0; i < 2; i++) {
            Material wall = view.unshaded(ColorRGBA.White);
            wall.setTexture("ColorMap", PICTURE.toTexture());
            Scenes.covering(view, new int[] {i * WIDTH / 2, 0, WIDTH / 2, 120}, i == 0 ? NEAR_WALL : FAR_WALL, wall);
        }
    }

    @Test
    void rangeAndNearScaleShapeTheRadius() {
        view.filter(Format.RGBA16F, samples, lens);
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

    /** The aperture is 2 * 6 * 6 = 72, so the radius is 72 * |1 / focus - 1 / z|. */
    @Test
    void referenceDistanceKeepsTheApertureAsFocusMoves() {
        view.filter(Format.RGBA16F, samples, lens);
        lens.setReferenceDistance(NEAR_WALL);
        assertRadii(0, 9);
        lens.setFocusDistance(FAR_WALL);
        assertRadii(9, 0);
        lens.setFocusDistance(3);
        assertRadii(12, 21);
        lens.setFocusDistance(48);
        assertRadii(10.5, 1.5);
        lens.setFocusDistance(200);
        lens.setNearScale(0.5f);
        assertRadii(5.82, 1.32);
    }

    @Test
    void referenceDistanceHoldsForAFocusThatOnlyTheGpuKnows() {
        view.filter(Format.RGBA16F, samples, lens);
        lens.setReferenceDistance(NEAR_WALL);
        lens.setAutoFocus(true);
        lens.setFocusPoint(new Vector2f(0.75f, 0.3f));
        wait(1f, 4);
        assertRadii(9, 0);
        Node target = new Node();
        view.scene().attachChild(target.move(0, 0, view.camera().getLocation().z - 3));
        lens.setFocusTarget(target);
        wait(2f, 4);
        assertRadii(12, 21);
    }

    @ParameterizedTest
    @ValueSource(floats = {0.1f, Float.MIN_VALUE})
    void radiusStopsAtSixteenSigmasBehindACloseFocus(float focus) {
        view.filter(Format.RGBA16F, samples, lens);
        lens.setSigma(1);
        lens.setReferenceDistance(NEAR_WALL);
        lens.setFocusDistance(focus);
        assertRadii(16, 16);
    }

    @Test
    void autofocusSettlesAndHoldsOverTheSky() {
        view.filter(Format.RGBA16F, samples, lens);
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
        view.filter(Format.RGBA16F, samples, lens);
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
        view.filter(Format.RGBA16F, samples, lens);
        lens.setAutoFocus(true);
        lens.setNearScale(0);
        for (int frames : new int[] {1, 12}) {
            lens.setFocusPoint(new Vector2f(0.25f, 0.3f));
            wait(2f, 2);
            lens.setFocusPoint(new Vector2f(0.75f, 0.3f));
            wait(lens.getFocusSeconds() / 8, frames);
            assertRadii(0, 2 * SIGMA * (1 - 1 / easedNearness() / FAR_WALL));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"Depth16", "Depth24", "Depth24Stencil8"})
    void readsAnyDepthAndMayJoinARunningProcessor(Format depth) {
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
        view.filter(Format.RGBA16F, samples, lens);
        for (float[] planes : new float[][] {{1, 100_000}, {0.1f, 30}, {5, 1000}}) {
            view.camera().setFrustumPerspective(45, (float) WIDTH / HEIGHT, planes[0], planes[1]);
            assertRadii(0, 9);
        }
    }

    @Test
    void worksInAParallelProjection() {
        view.filter(Format.RGBA16F, samples, lens);
        makeParallel(1);
        assertRadii(0, 9);
    }

    /** The lens then stands one unit before its focus, and 19 before the far wall. */
    @Tag("long")
    @ParameterizedTest
    @ValueSource(floats = {0.5f, 0, -3, -30})
    void parallelProjectionFocusesAtAndBehindTheCamera(float distance) {
        view.filter(Format.RGBA16F, samples, lens);
        makeParallel(-50);
        view.camera().setLocation(view.camera().getLocation().add(0, 0, distance - NEAR_WALL));
        lens.setFocusRange(0.01f);
        lens.setFocusTarget(view.scene().getChild(0));
        assertRadii(0, 2 * SIGMA * 18 / 19);
        lens.setFocusTarget(null);
        lens.setAutoFocus(true);
        lens.setFocusPoint(new Vector2f(0.25f, 0.3f));
        wait(1f, 4);
        assertRadii(0, 2 * SIGMA * 18 / 19);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 30", "30, 1", "2, 30"})
    void autofocusIgnoresARaindropOrAWireThatCrossesItsPoint(int width, int height) {
        view.filter(Format.RGBA16F, samples, lens);
        lens.setAutoFocus(true);
        lens.setFocusSeconds(0);
        lens.setFocusPoint(new Vector2f(10.5f / WIDTH, 130.5f / HEIGHT));
        Scenes.covering(view, new int[] {0, 120, 30, 40}, NEAR_WALL, view.unshaded(ColorRGBA.Gray));
        lens.setFocusDistance(50);
        lens.setNearScale(0);
        for (int step = -5; step <= 5; step++) {
            int[] box = {10 - width / 2 + step, 130 - height / 2 + (width > 1 ? step : 0), width, height};
            Geometry drop = Scenes.covering(view, box, 2, view.unshaded(ColorRGBA.Gray));
            assertRadii(0, 9);
            drop.removeFromParent();
        }
    }

    @Test
    void focusEasesFromWhereItWasFixed() {
        view.filter(Format.RGBA16F, samples, lens);
        lens.setNearScale(0);
        assertRadii(0, 9);
        lens.setFocusTarget(view.scene().getChild(1));
        wait(lens.getFocusSeconds() / 8, 1);
        assertRadii(0, 2 * SIGMA * (1 - 1 / easedNearness() / FAR_WALL));
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void waterCountsWhereItIsNearerThanTheScene(boolean parallel) {
        view.filter(Format.RGBA16F, samples, lens);
        if (parallel) {
            makeParallel(1);
        }
        float eye = view.camera().getLocation().z;
        lens.setWaterPlane(new Plane(Vector3f.UNIT_Z, eye - 12));
        assertRadii(0, 6);
        lens.setWaterPlane(new Plane(Vector3f.UNIT_Z.mult(-2), 2 * (NEAR_WALL - eye)));
        assertRadii(0, 0);
        // Behind the camera, cut off by the near plane, and seen edge on.
        for (Plane unseen : List.of(
                new Plane(Vector3f.UNIT_Z, eye + 3),
                new Plane(Vector3f.UNIT_Z, eye - 0.5f),
                new Plane(Vector3f.UNIT_Y, 0))) {
            lens.setWaterPlane(unseen);
            assertRadii(0, 9);
        }
        lens.setWaterPlane(new Plane(Vector3f.UNIT_Z, eye - 12));
        lens.setAutoFocus(true);
        lens.setFocusPoint(new Vector2f(0.75f, 0.3f));
        wait(1f, 4);
        assertRadii(12, 0);
        lens.setWaterPlane(null);
        lens.setNearScale(0.25f);
        wait(1f, 4);
        assertRadii(9, 0);
    }

    @Test
    void sigmaComesFromACamera() {
        // 50 mm at f/2 and 2 m blurs infinity to a circle of 0.641 mm, which is 28.8 of 1080 pixels.
        assertEquals(28.85 / 4, LensBlurFilter.sigmaFor(50, 2, 2), 0.01);
        assertTrue(assertThrows(IllegalArgumentException.class, () -> LensBlurFilter.sigmaFor(50, 2, 0.04f))
                .getMessage()
                .startsWith("focusDistanceMetres"));
    }

    /** An eighth of focusSeconds after leaving the near wall for the far one. */
    private static double easedNearness() {
        return 1 / FAR_WALL + (1 / NEAR_WALL - 1 / FAR_WALL) * Math.exp(-0.5);
    }

    private void makeParallel(float near) {
        view.camera().setParallelProjection(true);
        view.camera().setFrustum(near, 50, -WIDTH / 2f, WIDTH / 2f, HEIGHT / 2f, -HEIGHT / 2f);
        for (int i = 0; i < 2; i++) {
            Geometry wall = (Geometry) view.scene().getChild(i);
            wall.setMesh(new Quad(WIDTH / 2f, 120));
            wall.setLocalTranslation((i - 1) * WIDTH / 2f, -HEIGHT / 2f, wall.getLocalTranslation().z);
        }
    }

    private void wait(float seconds, int frames) {
        IntStream.range(0, frames).forEach(frame -> view.window().frame(seconds / frames));
    }

    private void assertRadii(double... radii) {
        view.window().frame(0);
        Pixels actual = view.read();
        for (int i = 0; i < radii.length; i++) {
            Pixels exact =
                    EXACT.computeIfAbsent(radii[i], radius -> ExactBlur.disc(PICTURE, radius, ExactBlur.Edge.CLAMP, 1));
            assertPsnr(
                    radii[i] == 0 ? 60 : 36,
                    exact.crop(24, 24, 72, 72),
                    actual.crop(i * WIDTH / 2 + 24, 24, 72, 72),
                    "wall " + i + " at radius " + radii[i]);
        }
    }
}
