package io.github.jmeblur.internal.motion;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static io.github.jmeblur.internal.motion.Film.HEIGHT;
import static io.github.jmeblur.internal.motion.Film.WIDTH;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.MotionScene;
import io.github.jmeblur.harness.MotionScene.Shot;
import io.github.jmeblur.harness.Pixels;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How long smears are, and what they do at silhouettes. */
@ParameterizedClass(name = "{0} samples")
@ValueSource(ints = {1, 4})
@Tag("drivers")
class SmearTest {
    private static final int[] BOX = {130, 60, 60, 60};

    private final int samples;
    private final Film film;

    SmearTest(int samples) {
        this.samples = samples;
        film = new Film(samples);
    }

    @Test
    void stillSceneComesBackUnchanged() {
        film.play(new MotionScene(film.view, 1).shutter(Shot.STILL).pose());
        assertIdentical(film.sharp(), film.blurred(), "still");
    }

    @Tag("accuracy")
    @ParameterizedTest
    @CsvSource({"30, false", "60, false", "240, false", "30, true", "60, true", "240, true"})
    void edgeThatMovesTwentyPixelsIsSmearedOverTwenty(int framesPerSecond, boolean byCamera) {
        film.card(Film.WALL_DISTANCE, ColorRGBA.Black, -WIDTH, 0, 3 * WIDTH, HEIGHT);
        Geometry card = film.card(8, ColorRGBA.White, BOX);
        if (byCamera) {
            film.track(8, 20, 0);
        } else {
            film.slide(card, 20, 0);
        }
        Pixels ramps =
                Pixels.opaque(WIDTH, 1, (x, y, c) -> Math.max(0, Math.min(1, (40 - Math.abs(x + 0.5 - 160)) / 20)));
        for (BlurQuality quality : BlurQuality.values()) {
            film.filter.setQuality(quality);
            Pixels row = film.shutter.film(1f / framesPerSecond).crop(0, 90, WIDTH, 1);
            assertEquals(20, Film.lengthOfEdge(row, 0, 100, 160), 1, quality.name());
            assertWithin(8, ramps, row, quality + " ramps");
        }
    }

    @Test
    void smearStopsAtTheLongestInTheUnitsOfTheReferenceHeight() {
        film.slide(film.card(8, ColorRGBA.White, 130, 60, 120, 60), 40, 0);
        film.filter.setMaxLength(48);
        film.filter.setReferenceHeight(3 * HEIGHT);
        assertEquals(16, Film.lengthOfEdge(film.blurred(), 90, 90, 170), 1);
        film.filter.setMaxLength(0);
        assertIdentical(film.sharp(), film.blurred(), "with no length");
    }

    @ParameterizedTest
    @CsvSource({"24, 0", "0, -30", "15, 20"})
    void movingThingSmearsPastItsOutlineOverASharpBackground(int x, int y) {
        film.wall();
        film.slide(film.card(8, ColorRGBA.Red, BOX), x, y);
        // Within its outline, what it bares can only be guessed.
        Pixels real = outside(film.real());
        assertPsnr(39, real, outside(film.blurred()), "beside the card");
        assertDifferent(real, outside(film.sharp()), "without the filter");
    }

    @ParameterizedTest
    @CsvSource({"30, 0, true", "12, 25, true", "30, 0, false"})
    void sharpThingBeforeAMovingBackgroundKeepsItsEdgeAndLeavesNoHalo(int x, int y, boolean followed) {
        Geometry wall = film.wall();
        wall.getMaterial().setColor("Color", new ColorRGBA(0, 1, 1, 1));
        Geometry card = film.card(8, new ColorRGBA(4, 0, 0, 1), BOX);
        card.rotate(0, 0, 0.3f);
        if (followed) {
            film.track(Film.WALL_DISTANCE, x, y);
            film.slide(card, -x * Film.WALL_DISTANCE / 8, -y * Film.WALL_DISTANCE / 8);
        } else {
            film.slide(wall, x, y);
        }
        Pixels sharp = film.sharp();
        Pixels blurred = film.blurred();
        assertDifferent(sharp, blurred, "the wall");
        // Only the card is red. Where an edge runs along the motion, a filtered sample may take in a little of it.
        assertWithin(x * y == 0 ? 1 : 12, red(sharp), red(blurred), "the card");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 60, 0, MEDIUM",
        "2, 90, 0, MEDIUM",
        "3, 0, 41, MEDIUM",
        "7, 49, 0, MEDIUM",
        "3, 70, 25, MEDIUM",
        "3, 40, 40, HIGH",
        "2, 24, 0, LOW"
    })
    void smallBrightTracerHasNoBands(int size, int x, int y, BlurQuality quality) {
        film.filter.setQuality(quality);
        film.slide(film.card(8, ColorRGBA.White.mult(20), 160, 90, size, size), x, y);
        Pixels blurred = film.blurred();
        int length = Math.max(x, y);
        double even = 20.0 * size * size / length;
        for (int along = size - length * 2 / 5; along < length * 2 / 5; along++) {
            Pixels across = x >= y ? blurred.crop(160 + along, 0, 1, HEIGHT) : blurred.crop(0, 90 + along, WIDTH, 1);
            assertEquals(even, across.mean() * across.width() * across.height(), 0.15 * even, "at " + along);
        }
    }

    @Test
    void thingsThatCrossEachKeepTheirOwnDirection() {
        film.card(Film.WALL_DISTANCE, ColorRGBA.DarkGray, 0, 0, WIDTH, HEIGHT);
        film.slide(film.card(8, ColorRGBA.Red, 100, 70, 50, 40), 44, 0);
        film.slide(film.card(9, ColorRGBA.Cyan, 160, 60, 40, 40), 0, 34);
        film.slide(film.card(7, ColorRGBA.Yellow, 130, 125, 20, 20), 20, 20);
        assertPsnr(41, film.real(), film.blurred(), "three cards");
    }

    /** Tiles stay where they are, so an edge of theirs would show as a change, and in play as flicker. */
    @Tag("long")
    @Test
    void pictureIsTheSameWhereverItLiesOnTheTiles() {
        Node both = new Node();
        both.attachChild(
                film.slide(Scenes.covering(film.view, new int[] {70, 50, 80, 60}, 8, film.textured(2)), 30, 0));
        both.attachChild(film.slide(film.card(8, ColorRGBA.Cyan, 190, 70, 20, 30), 0, 18));
        film.view.scene().attachChild(both);
        Pixels first = film.blurred().crop(40, 20, 220, 130);
        float pixel = 2 * 8 * film.view.camera().getFrustumTop() / HEIGHT;
        for (int shift = 3; shift < 20; shift += 4) {
            both.setLocalTranslation(shift * pixel, shift * pixel, 0);
            assertPsnr(55, first, film.blurred().crop(40 + shift, 20 + shift, 220, 130), "shifted by " + shift);
        }
    }

    @Test
    void cutOutBlursOnlyWhereItIsDrawn() {
        film.wall();
        Material frame = film.view.unshaded(ColorRGBA.White);
        frame.setTexture("ColorMap", new Pixels(14, 1, (x, y, c) -> x == 0 || x == 13 ? 1 : 0).toTexture());
        frame.setFloat("AlphaDiscardThreshold", 0.5f);
        Geometry cutOut = film.slide(Scenes.covering(film.view, new int[] {90, 40, 140, 100}, 8, frame), 20, 0);
        cutOut.setQueueBucket(Bucket.Transparent);
        Pixels sharp = film.sharp();
        Pixels blurred = film.blurred();
        assertIdentical(sharp.crop(115, 0, 90, HEIGHT), blurred.crop(115, 0, 90, HEIGHT), "the hole");
        assertPsnr(36, film.real().crop(78, 42, 11, 96), blurred.crop(78, 42, 11, 96), "beside a bar");
    }

    @Test
    void badPixelDoesNotSpreadFromAMovingThingOrBesideIt() {
        film.card(Film.WALL_DISTANCE, ColorRGBA.Gray, 0, 0, WIDTH, HEIGHT);
        film.slide(film.card(8, ColorRGBA.Gray, BOX), 30, 5);
        Material bad = film.view.unshaded(ColorRGBA.White);
        bad.setTexture(
                "ColorMap",
                Pixels.opaque(1, 1, (x, y, c) -> c == 0 ? Double.NaN : Double.POSITIVE_INFINITY)
                        .toTexture());
        film.slide(Scenes.covering(film.view, new int[] {135, 80, 1, 1}, 7, bad), 30, 5);
        Scenes.covering(film.view, new int[] {195, 100, 1, 1}, 9, bad);
        long spoiled = film.blurred()
                .errors(Pixels.flat(WIDTH, HEIGHT, ColorRGBA.Gray))
                .filter(error -> error > 1)
                .count();
        assertTrue(spoiled <= 2 * 3, spoiled + " channels");
    }

    private static Pixels outside(Pixels picture) {
        return Pixels.opaque(
                120, 120, (x, y, c) -> x >= 29 && x < 91 && y >= 29 && y < 91 ? 0 : picture.at(100 + x, 30 + y, c));
    }

    private static Pixels red(Pixels picture) {
        return Film.red(picture).map(value -> value / 4);
    }
}
