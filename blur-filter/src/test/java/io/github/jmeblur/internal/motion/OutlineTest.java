package io.github.jmeblur.internal.motion;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Cylinder;
import com.jme3.scene.shape.Quad;
import com.jme3.scene.shape.Sphere;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where what a player follows meets what streaks past it. */
@Tag("drivers")
@Tag("accuracy")
class OutlineTest {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 360;
    private static final float SPEED = 150 / 3.6f;

    /** On a treadmill the car and the camera stand still, and the road moves. */
    @ParameterizedTest
    @CsvSource({"false, 0.2, 1, MEDIUM", "false, 0, 1, LOW", "true, 0.2, 1, MEDIUM", "false, 0.2, 4, MEDIUM"})
    void roadAndTheCarOnItKeepTheirColours(boolean treadmill, float clearance, int samples, BlurQuality quality) {
        assertKeepColours(treadmill, clearance, samples, quality, 20);
    }

    /** Where the two touch, a pixel or two have the depth of both. A coarser depth or rasteriser leaves more. */
    @Tag("desktop")
    @Test
    void bodyThatRestsOnAMovingRoadHardlyStainsIt() {
        assertKeepColours(true, 0, 1, BlurQuality.MEDIUM, 40);
    }

    private static void assertKeepColours(
            boolean treadmill, float clearance, int samples, BlurQuality quality, int mostOfTheRoad) {
        Film film = wideFilm(samples);
        film.filter.setQuality(quality);
        Camera camera = film.view.camera();
        Material chequered = film.view.unshaded(ColorRGBA.Cyan);
        chequered.setTexture(
                "ColorMap",
                Pixels.opaque(256, 256, (x, y, c) -> (x / 4 + y / 4) % 2).toTexture());
        Spatial road = new Geometry("road", new Quad(64, 64), chequered).rotate(-FastMath.HALF_PI, 0, 0);
        Node car = new Node("car");
        car.attachChild(new Geometry("body", new Box(0.9f, 0.4f, 2)).move(0, 0.4f + clearance, 0));
        for (int wheel = 0; wheel < 4; wheel++) {
            car.attachChild(new Geometry("wheel", new Cylinder(2, 16, 0.35f, 0.3f, true))
                    .rotate(0, FastMath.HALF_PI, 0)
                    .move(wheel % 2 * 1.9f - 0.95f, 0.35f, wheel < 2 ? -1.4f : 1.4f));
        }
        car.setMaterial(film.view.unshaded(ColorRGBA.Red));
        Stream.of(road, car).forEach(film.view.scene()::attachChild);
        film.play(time -> {
            float driven = SPEED * (float) time;
            road.setLocalTranslation(-32, 0, 10 + (treadmill ? driven : 0));
            car.setLocalTranslation(0, 0, treadmill ? 0 : -driven);
            camera.setLocation(car.getLocalTranslation().add(0.8f, 2, 5.5f));
            camera.lookAt(car.getLocalTranslation(), Vector3f.UNIT_Y);
        });
        Pixels sharp = film.sharp();
        Pixels blurred = film.blurred();
        assertDifferent(sharp, blurred, "the road");
        long stained = count((x, y) -> sharp.at(x, y, 0) > 0.99 && blurred.at(x, y, 0) < 0.98);
        long reddened = count((x, y) -> sharp.at(x, y, 0) < 0.01 && blurred.at(x, y, 0) > 0.02);
        assertTrue(
                stained < 20 && reddened < mostOfTheRoad,
                stained + " pixels of the car, and " + reddened + " of the road");
    }

    @Test
    void cardThatSlidesAwayOverATableIsSmearedAtBothEnds() {
        Film film = new Film(1);
        Geometry table = Scenes.card(film.view, ColorRGBA.Blue, 20, 20, new Vector3f(-10, -2, 8));
        Geometry card = Scenes.card(film.view, ColorRGBA.White, 1, 1, Vector3f.ZERO);
        Stream.of(table, card).forEach(flat -> film.view.scene().attachChild(flat.rotate(-FastMath.HALF_PI, 0, 0)));
        film.play(time -> card.setLocalTranslation(-0.5f, -1.99f, 4 - 50 * (float) time));
        Pixels real = film.real();
        assertPsnr(film.sharp().psnr(real) + 10, real, film.blurred(), "dealt");
    }

    @ParameterizedTest
    @CsvSource({"1, 0.06, false", "2, 0.02, false", "2, 0.15, true", "3.5, 0.1, false"})
    void defocusedWeaponKeepsItsSoftOutline(float sigma, double turn, boolean autoFocus) {
        Film film = new Film(GlWindow.open().offScreen(WIDTH, HEIGHT, Format.RGBA16F), 1);
        LensBlurFilter lens = new LensBlurFilter();
        lens.setReferenceHeight(0);
        lens.setSigma(sigma);
        lens.setFocusDistance(autoFocus ? 1 : Film.WALL_DISTANCE);
        lens.setAutoFocus(autoFocus);
        lens.setFocusPoint(new Vector2f(0.5f, 0.9f));
        film.view.viewPort().clearProcessors();
        film.view.filter(lens, film.filter);
        film.card(Film.WALL_DISTANCE, ColorRGBA.White, -WIDTH, -HEIGHT, 3 * WIDTH, 3 * HEIGHT);
        film.card(Film.WALL_DISTANCE - 0.1f, ColorRGBA.Red, 200, 0, 4, HEIGHT);
        Node hand = new Node();
        hand.attachChild(film.card(4, ColorRGBA.Black, 260, -50, 120, 250).move(0, 0, -10));
        hand.setLocalTranslation(0, 0, 10);
        film.view.scene().attachChild(hand);
        film.pan(turn);
        film.play(
                time -> hand.setLocalRotation(new Quaternion().fromAngles(0, (float) (turn * time / Film.SHUTTER), 0)));
        Pixels blurred = film.blurred();
        double ours = steepest(Film.red(blurred));
        double ofLens = steepest(Film.red(film.sharp()));
        assertTrue(ofLens < 25 && ours < 1.3 * ofLens, ours + " against the lens's own " + ofLens);
        assertTrue(blurred.at(202, 100, 1) > 0.4, "the wall beside it is still smeared");
    }

    /** The lamps stand so far from the road: before the foliage, or among it. */
    @ParameterizedTest
    @CsvSource({"3, 0.5", "8, 1.3"})
    void lightsStreakEvenlyPastFoliage(float aside, float yaw) {
        Film film = wideFilm(1);
        Random random = new Random(3);
        Material cutOut = film.view.unshaded(new ColorRGBA(0, 0.05f, 0, 1));
        cutOut.setTexture(
                "ColorMap", new Pixels(32, 32, (x, y, c) -> c < 3 || random.nextInt(3) == 0 ? 1 : 0).toTexture());
        cutOut.setFloat("AlphaDiscardThreshold", 0.5f);
        cutOut.getAdditionalRenderState().setFaceCullMode(RenderState.FaceCullMode.Off);
        Material glowing = film.view.unshaded(new ColorRGBA(12, 9, 5, 1));
        for (int i = 0; i < 60; i++) {
            film.view
                    .scene()
                    .attachChild(new Geometry("leaves", new Quad(3, 3), cutOut)
                            .rotate(0, random.nextFloat(3), 0)
                            .move(-random.nextFloat(7, 15), random.nextFloat(-4, 2), random.nextFloat(-30, 10)));
            film.view
                    .scene()
                    .attachChild(new Geometry("lamp", new Sphere(8, 12, 0.12f), glowing)
                            .move(
                                    -aside * random.nextFloat(1, 1.6f),
                                    random.nextFloat(-2.5f, 2.5f),
                                    random.nextFloat(-10, 10)));
        }
        Camera camera = film.view.camera();
        camera.setRotation(new Quaternion().fromAngles(0, FastMath.PI + yaw, 0));
        film.play(time -> camera.setLocation(new Vector3f(0, 0, 10 - SPEED * (float) time)));
        long real = specks(film.real());
        long ours = specks(film.blurred());
        assertTrue(ours <= real, ours + " specks, where a real shutter has " + real);
    }

    private static Film wideFilm(int samples) {
        Film film = new Film(GlWindow.open().offScreen(WIDTH, HEIGHT, Format.RGBA16F), samples);
        film.view.camera().setFrustumPerspective(60, (float) WIDTH / HEIGHT, 0.1f, 1000);
        return film;
    }

    /** Pixels that a screen shows plainly brighter or darker than both neighbours along the streaks. */
    private static long specks(Pixels picture) {
        Pixels shown = picture.map(value -> Math.min(value / 4, 1)).toSrgb();
        return count((x, y) -> {
            double left = shown.at(x, y, 0) - shown.at(Math.max(x - 1, 0), y, 0);
            double right = shown.at(x, y, 0) - shown.at(Math.min(x + 1, WIDTH - 1), y, 0);
            return left * right > 0 && Math.min(Math.abs(left), Math.abs(right)) > 0.05;
        });
    }

    /** The largest step between two neighbouring pixels, of 255. */
    private static double steepest(Pixels picture) {
        Pixels corner = picture.crop(0, 0, WIDTH - 1, HEIGHT - 1);
        return Stream.of(picture.crop(1, 0, WIDTH - 1, HEIGHT - 1), picture.crop(0, 1, WIDTH - 1, HEIGHT - 1))
                .flatMapToDouble(corner::errors)
                .max()
                .orElseThrow();
    }

    private static long count(BiPredicate<Integer, Integer> test) {
        return IntStream.range(0, WIDTH * HEIGHT)
                .filter(i -> test.test(i % WIDTH, i / WIDTH))
                .count();
    }
}
