package io.github.jmeblur.internal.motion;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertWorstPatch;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.Puppet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A photo mode keeps the motion of the last frame of play. */
class HeldTest {
    private final Film film = new Film(1);
    private final GlWindow gl = film.view.window();
    private final Camera camera = film.view.camera();
    private final Geometry car = film.card(8, ColorRGBA.Red, 130, 20, 60, 40);

    /** The camera follows a car past a wall, a rival overtakes, and a runner runs. */
    HeldTest() {
        film.wall();
        film.track(8, 30, 0);
        film.slide(car, -30, 0);
        film.slide(film.card(8, ColorRGBA.White, 40, 100, 50, 40), -45, 0);
        Puppet runner = new Puppet(film.view.unshaded(ColorRGBA.Green), 0);
        runner.node().setLocalTranslation(2, 0, 3);
        film.view.scene().attachChild(runner.node());
        film.play(runner::run);
    }

    @Test
    void blurStaysThroughAllThatAMenuMayDo() {
        film.pan(0.02);
        Pixels playing = film.blurred();
        film.filter.setHeld(true);
        assertIdentical(playing, film.view.render(), "held");
        gl.frame(0);
        assertIdentical(playing, film.view.read(), "with no time");
        film.filter.setEnabled(false);
        gl.idle();
        film.filter.setEnabled(true);
        assertIdentical(playing, film.view.render(), "after a long time without the filter");
        film.filter.setShutterSeconds(0);
        assertDifferent(playing, film.view.render(), "with no shutter");
        film.filter.setShutterSeconds(Film.SHUTTER);
        film.processor.reshape(film.view.viewPort(), Film.WIDTH, Film.HEIGHT);
        assertIdentical(playing, film.view.render(), "after a resize");
    }

    @Test
    void cameraThatIsMovedSeesWhatAnotherOnTheSameRigWouldHave() {
        Vector3f offset = new Vector3f(2, 1, 1);
        Quaternion turned = new Quaternion().fromAngles(0.1f, FastMath.PI + 0.25f, 0.4f);
        film.blurred();
        film.filter.setHeld(true);
        camera.setLocation(camera.getLocation().add(offset));
        camera.setRotation(turned);
        Pixels photo = film.view.render();

        film.filter.setHeld(false);
        film.play(time -> camera.setLocation(camera.getLocation().add(offset)));
        assertWorstPatch(1, film.blurred(), photo, "from the side");
        assertDifferent(film.sharp(), photo, "it is blurred");
    }

    @ParameterizedTest
    @ValueSource(strings = {"let go", "cut", "held too late"})
    void frameIsSharpAfter(String event) {
        Pixels sharp = film.sharp();
        film.blurred();
        if (event.equals("held too late")) {
            film.view.viewPort().setEnabled(false);
            gl.frame(GlWindow.FRAME_SECONDS);
            gl.frame(GlWindow.FRAME_SECONDS);
            film.view.viewPort().setEnabled(true);
        }
        film.filter.setHeld(true);
        film.shutter.at(GlWindow.FRAME_SECONDS, GlWindow.FRAME_SECONDS);
        film.filter.setHeld(!event.equals("let go"));
        if (event.equals("cut")) {
            film.filter.cut();
        }
        assertIdentical(sharp, film.shutter.at(0, GlWindow.FRAME_SECONDS), event);
    }

    @Test
    void isNotSaved() {
        film.filter.setHeld(true);
        assertTrue(film.filter.isHeld());
        assertFalse(BinaryExporter.saveAndLoad(gl.assets(), film.filter).isHeld());
    }
}
