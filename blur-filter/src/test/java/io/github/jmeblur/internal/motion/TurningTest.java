package io.github.jmeblur.internal.motion;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.internal.motion.Film.HEIGHT;
import static io.github.jmeblur.internal.motion.Film.WIDTH;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.harness.Pixels;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A camera that only turns, for which no depth is read. */
@Tag("drivers")
class TurningTest {
    private final Film film = new Film(1);

    @ParameterizedTest
    @CsvSource({"0.02, 0", "0.15, 0", "0, 0.2", "0.05, 0.1"})
    void matchesARealShutter(float pan, float roll) {
        film.wall();
        film.card(8, ColorRGBA.Red, 130, 60, 60, 60);
        film.play(time -> {
            float share = (float) (time / Film.SHUTTER);
            film.view.camera().setRotation(new Quaternion().fromAngles(0, FastMath.PI + pan * share, roll * share));
        });
        assertPsnr(38, inner(film.real()), inner(film.blurred()), "turning");
    }

    /** On the way, the last pass hands the smear to a comb, and that gains teeth. */
    @ParameterizedTest
    @EnumSource(names = {"LOW", "MEDIUM"})
    void smallLightLeavesAnEvenStreakAtEverySpeed(BlurQuality quality) {
        film.filter.setQuality(quality);
        film.card(8, ColorRGBA.White.mult(20), 159, 89, 2, 2);
        double[] length = {0};
        film.play(time -> {
            double angle = length[0] * film.unit(1) * time / Film.SHUTTER;
            film.view.camera().setRotation(new Quaternion().fromAngles(0, (float) (Math.PI + angle), 0));
        });
        for (length[0] = 8; length[0] < 50; length[0] *= 1.05) {
            Pixels blurred = film.blurred();
            double even = 20 * 4 / length[0];
            for (int along = (int) (3 - length[0] / 2); along < length[0] / 2 - 3; along++) {
                double sum = blurred.crop(160 + along, 0, 1, HEIGHT).mean() * HEIGHT;
                assertEquals(even, sum, 0.15 * even, "at " + along + " of " + length[0]);
            }
        }
    }

    @Test
    void guiInTheSameViewStaysSharp() {
        film.wall();
        Geometry label = new Geometry("label", new Quad(40, 20), film.textured(2));
        label.setQueueBucket(Bucket.Gui);
        label.setCullHint(Geometry.CullHint.Never);
        film.view.scene().attachChild(label.move(100, 50, 0));
        film.pan(0.1);
        Pixels sharp = film.sharp();
        Pixels blurred = film.blurred();
        assertIdentical(sharp.crop(100, 50, 40, 20), blurred.crop(100, 50, 40, 20), "the label");
        assertTrue(sharp.psnr(blurred) < 30, "the wall is blurred");
    }

    private static Pixels inner(Pixels picture) {
        return picture.crop(32, 24, WIDTH - 64, HEIGHT - 48);
    }
}
