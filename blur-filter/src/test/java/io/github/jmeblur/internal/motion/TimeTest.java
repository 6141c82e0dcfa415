package io.github.jmeblur.internal.motion;

import static io.github.jmeblur.harness.PictureAssertions.assertWorstPatch;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.system.NanoTimer;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.Puppet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Clocks, logic at a fixed step, and jumps. Each is seen through both kinds of camera. */
@ParameterizedClass(name = "parallel: {0}")
@ValueSource(booleans = {false, true})
class TimeTest {
    private static final float FRAME = GlWindow.FRAME_SECONDS;

    private final Film film = new Film(1);
    private final GlWindow gl = film.view.window();
    private final Camera camera = film.view.camera();
    private final Geometry card = film.card(8, ColorRGBA.White, 160, 60, 400, 60);

    /** A pixel at the card, in units. */
    private final float pixel = 2 * 8 * camera.getFrustumTop() / Film.HEIGHT;

    TimeTest(boolean parallel) {
        if (parallel) {
            camera.setParallelProjection(true);
            float top = pixel * Film.HEIGHT / 2;
            float right = pixel * Film.WIDTH / 2;
            camera.setFrustum(1, 100, -right, right, top, -top);
        }
    }

    @AfterEach
    void stopTheClock() {
        gl.renderManager().setTimer(new NanoTimer());
    }

    @Test
    void shutterRunsOnThePlayersClock() {
        gl.renderManager().setTimer(new NanoTimer() {
            @Override
            public float getTimePerFrame() {
                return FRAME;
            }
        });
        for (int frame = -2; frame <= 0; frame++) {
            place(0, 10 * frame);
            gl.frame(0.2f * FRAME);
        }
        assertEquals(10, edge(), 1);
    }

    @ParameterizedTest
    @CsvSource({"120, 20, 0", "120, 0, 20", "144, 20, 0", "90, 0, 20", "240, 8, -12"})
    void logicAtSixtyHertzSmearsSteadilyAndStopsOnTime(int rate, int ofCard, int ofCamera) {
        int steps = 12;
        for (int frame = 0; frame < rate * (steps + 1) / 60 + 2; frame++) {
            int step = Math.min(frame * 60 / rate, steps) - steps + 2;
            place(ofCard * step, ofCamera * step);
            gl.frame(1f / rate);
            if (step >= -2 && frame * 60 / rate < steps) {
                assertEquals(20, edge(), 2, "frame " + frame);
            }
        }
        assertEquals(0, edge(), 0.1, "once it has stopped");
    }

    /** The camera goes in steps too, or glides after it. */
    @ParameterizedTest
    @CsvSource({"120, true", "120, false", "90, false", "144, true"})
    void whatTheCameraFollowsStaysSharpThoughItMovesInSteps(int rate, boolean cameraSteps) {
        for (int frame = 0; frame < 30; frame++) {
            int step = frame * 60 / rate;
            place(20 * step, cameraSteps ? 20 * step : 20f * frame * 60 / rate);
            gl.frame(1f / rate);
            if (frame >= 24) {
                assertEquals(0, edge(), 1.5, "frame " + frame);
            }
        }
    }

    @Test
    void smoothMotionIsSharpAsSoonAsItStops() {
        for (int x : new int[] {-30, -20, -10, 0, 0}) {
            place(x, 0);
            gl.frame(FRAME / 2);
        }
        assertEquals(0, edge(), 0.1);
    }

    /** All go on at 4 pixels a frame relative to the camera, and then jump by these many. */
    @ParameterizedTest
    @CsvSource({
        "4, 0, -20, 0",
        "4, 0, -40, 0",
        "4, 0, -120, 0",
        "4, 0, 20, 0",
        "4, 0, 100, 0",
        "0, 4, 0, -30",
        "0, 4, 0, -120",
        "0, 4, 0, 30",
        "0, 4, -5000, -5000",
        "0, 4, 5000, 5000",
        "8, 4, 30, 30"
    })
    void jumpGivesNoFlashOfSmearOrOfSharpness(int ofCard, int ofCamera, int cardJump, int cameraJump) {
        for (int frame = -3; frame <= 1; frame++) {
            place(ofCard * frame + (frame < 0 ? -cardJump : 0), ofCamera * frame + (frame < 0 ? -cameraJump : 0));
            gl.frame(FRAME);
            if (frame >= 0) {
                assertEquals(4, edge(), 0.7, "frame " + frame);
            }
        }
    }

    @Test
    void animationThatJumpsGivesNoFlash() {
        card.removeFromParent();
        Puppet runner = new Puppet(card.getMaterial(), 0);
        runner.node().setLocalScale(3);
        runner.node().setLocalTranslation(0, -3, 2);
        film.view.scene().attachChild(runner.node());
        film.play(time -> runner.run(time < 0 ? 0.1 + time / 100 : 0));
        for (boolean inHardware : new boolean[] {true, false}) {
            runner.skinning().setHardwareSkinningPreferred(inHardware);
            Pixels jumped = film.blurred();
            assertWorstPatch(8, film.sharp(), jumped, "in hardware: " + inHardware);
        }
    }

    /** In pixels. */
    private void place(float cardX, float cameraX) {
        card.setLocalTranslation(cardX * pixel, card.getLocalTranslation().y, 2);
        camera.setLocation(new Vector3f(cameraX * pixel, 0, 10));
    }

    private double edge() {
        return Film.lengthOfEdge(film.view.read(), 90, 5, Film.WIDTH - 5);
    }
}
