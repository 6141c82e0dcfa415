package io.github.jmeblur.internal.motion;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.LensScene;
import io.github.jmeblur.harness.MotionScene;
import io.github.jmeblur.harness.MotionScene.Shot;
import io.github.jmeblur.harness.Pixels;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A textured scene with a runner, against the mean of many views through the shutter. */
@Tag("long")
class ShutterScoreTest {
    @ParameterizedTest
    @CsvSource({"PAN, 27.5", "DRIVE, 24.5", "OBJECTS, 34", "CHASE, 28"})
    void comesCloseToARealShutter(Shot shot, double leastDecibels) {
        Film film = new Film(GlWindow.open().offScreen(480, 270, Format.RGBA16F), 1);
        film.play(new MotionScene(film.view, 2).shutter(shot).pose());
        Pixels real = film.real();
        double sharp = LensScene.score(real, film.sharp());
        for (BlurQuality quality : BlurQuality.values()) {
            film.filter.setQuality(quality);
            double score = LensScene.score(real, film.blurred());
            assertTrue(
                    score >= leastDecibels && score >= sharp + 4,
                    quality + " scores " + score + ", and no blur " + sharp);
        }
    }
}
