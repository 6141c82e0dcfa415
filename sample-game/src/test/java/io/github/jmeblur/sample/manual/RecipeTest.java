package io.github.jmeblur.sample.manual;

import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static io.github.jmeblur.harness.PictureAssertions.assertWorstPatch;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.WorstPatch;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each recipe runs by itself, changes what it should, and leaves alone what it should. */
class RecipeTest {
    private static final int HEIGHT = 270;

    @Test
    void everyRecipeIsStaged() throws IOException {
        assertEquals(
                Stream.of(Recipe.values()).map(Recipe::anchor).toList(),
                List.copyOf(Recipe.sections().keySet()));
    }

    /** The places are in hundredths of the view, from its top left. */
    @Tag("long")
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "A_PHOTO_MODE,                 1,   50, 43, 50, 12",
        "A_RACING_CAMERA_WITH_A_BOOST, 1,   60, 72, 10, 25",
        "BULLET_TIME,                  0.1, 75, 60, 36, 42",
        "NEON_AND_SELECTION_GLOW,      1,   60, 95, 36, 62",
        "FAR_DISTANCE_BLUR,            1,   37, 75, 54, 22",
        "A_PHONES_SETTINGS,            1,   50, 85, 50, 12"
    })
    void keepsOnePlaceAndChangesAnother(Recipe recipe, float speed, int keptX, int keptY, int changedX, int changedY)
            throws Exception {
        List<Pixels> steps = recipe.follow(HEIGHT);
        Stage plain = new Stage(recipe.shot, HEIGHT);
        Pixels sharp = plain.play(1);
        sharp = steps.size() > 1 ? plain.play(speed) : sharp;
        Pixels last = steps.get(steps.size() - 1);
        assertWorstPatch(6, place(sharp, keptX, keptY), place(last, keptX, keptY), recipe + " keeps");
        assertChanged(place(sharp, changedX, changedY), place(last, changedX, changedY));
    }

    @Tag("long")
    @Test
    void pauseMenuComesAndGoes() throws Exception {
        List<Pixels> steps = Recipe.A_PAUSE_MENU.follow(HEIGHT);
        Stage plain = new Stage(Recipe.A_PAUSE_MENU.shot, HEIGHT);
        assertWithin(1, plain.play(1), steps.get(0), "before the pause");
        assertChanged(place(plain.play(1), 54, 15), place(steps.get(1), 54, 15));
        assertWithin(1, plain.play(1), steps.get(2), "after the pause");
    }

    @Tag("long")
    @Test
    void scopeIsACircle() throws Exception {
        Pixels scoped = Recipe.A_SCOPE.follow(HEIGHT).get(0);
        Stage plain = new Stage(Recipe.A_SCOPE.shot, HEIGHT);
        plain.view().camera().setFov(15);
        Pixels sharp = plain.play(1);
        assertWithin(1, place(sharp, 50, 18), place(scoped, 50, 18), "inside, at the top");
        assertWithin(1, place(sharp, 68, 50), place(scoped, 68, 50), "inside, at the right");
        assertChanged(place(sharp, 80, 50), place(scoped, 80, 50));
    }

    private static void assertChanged(Pixels sharp, Pixels actual) {
        double change = WorstPatch.of(sharp, actual).error();
        assertTrue(change > 10, "changed by only " + change);
    }

    private static Pixels place(Pixels picture, int x, int y) {
        int side = 16;
        return picture.crop(picture.width() * x / 100 - side / 2, HEIGHT * (100 - y) / 100 - side / 2, side, side);
    }
}
