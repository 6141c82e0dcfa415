package io.github.jmeblur.internal.engine;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.math.ColorRGBA;
import io.github.jmeblur.AbstractBlurFilter;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Resizing, restarting, and views that are not the whole window. */
@Tag("drivers")
class ViewTest {
    private static final String FADING = "io.github.jmeblur.internal.engine.Subject#fading";

    @Tag("long")
    @ParameterizedTest
    @MethodSource(Subject.DISTINCT)
    void followsResizesAndARestart(Subject subject) {
        GlWindow gl = GlWindow.open();
        View view = gl.onScreen();
        view.filter(subject.join(view, 6));
        for (int[] size : new int[][] {{480, 360}, {200, 344}, {480, 360}}) {
            gl.resize(size[0], size[1]);
            subject.layOut(view);
            Pixels picture = TestPictures.detailed(size[0], size[1]);
            subject.assertBlurs(picture, view.show(picture).render(), 6, "width " + size[0]);
        }
        Pixels before = view.render();
        gl.restart();
        assertIdentical(before, view.render(), subject + " restarted");
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource(Subject.DISTINCT)
    void survivesTinyViewsAtTheLargestSigma(Subject subject) {
        GlWindow gl = GlWindow.open();
        ColorRGBA colour = new ColorRGBA(0.2f, 0.6f, 1, 1);
        View view = Scenes.shapes(gl.onScreen());
        view.filter(subject.join(view, 1000));
        Pixels before = view.render();
        view.scene().detachAllChildren();
        view.show(Pixels.flat(1, 1, colour));
        for (int size = 1; size <= 2; size++) {
            gl.resize(size, size);
            subject.layOut(view);
            Pixels flat = Pixels.flat(size, size, colour);
            assertWithin(
                    0.6,
                    subject.isGlow() ? subject.exact(flat, 1000) : flat,
                    view.render(),
                    subject + " at size " + size);
        }
        gl.resize(GlWindow.WIDTH, GlWindow.HEIGHT);
        subject.layOut(view);
        assertIdentical(before, Scenes.shapes(view).render(), subject + " back at full size");
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource(FADING)
    void frozenFrameSurvivesResizesAndARestart(Subject subject) {
        GlWindow gl = GlWindow.open();
        View view = Scenes.shapes(gl.onScreen());
        AbstractBlurFilter filter = subject.blur(12);
        filter.setFrozen(true);
        view.filter(filter);
        Pixels held = view.render();
        view.show(Pixels.flat(1, 1, ColorRGBA.Green));
        gl.resize(160, 360);
        assertWithin(1.01, Pixels.opaque(160, 360, (x, y, c) -> held.at(3 * x + 1, y, c)), view.render(), "stretched");
        gl.resize(1, 1);
        view.render();
        gl.resize(GlWindow.WIDTH, GlWindow.HEIGHT);
        assertIdentical(held, view.render(), subject + " frozen through resizes");
        gl.restart();
        assertIdentical(held, view.render(), subject + " frozen through a restart");
    }

    @ParameterizedTest
    @MethodSource(Subject.DISTINCT)
    void splitScreenAndInsetKeepToTheirOwnPixels(Subject subject) {
        for (float[] part : new float[][] {{0, 0.5f, 0, 1}, {0.5f, 1, 0, 1}, {0.25f, 0.75f, 0.25f, 0.75f}}) {
            GlWindow gl = GlWindow.open();
            View whole = gl.onScreen().show(Pixels.flat(1, 1, ColorRGBA.Magenta));
            View view = gl.onScreen().part(part[0], part[1], part[2], part[3]);
            int width = GlWindow.WIDTH / 2;
            int height = (int) (GlWindow.HEIGHT * (part[3] - part[2]));
            Pixels picture = TestPictures.detailed(width, height);
            view.show(picture).filter(subject.join(view, 20));
            view.render();
            subject.assertBlurs(picture, view.render(), 20, "part from " + part[0]);
            long changed = whole.read()
                    .errors(Pixels.flat(GlWindow.WIDTH, GlWindow.HEIGHT, ColorRGBA.Magenta))
                    .filter(error -> error > 0)
                    .count();
            long own = view.read()
                    .errors(Pixels.flat(width, height, ColorRGBA.Magenta))
                    .filter(error -> error > 0)
                    .count();
            assertEquals(own, changed, "channels changed in the window, against those in the view");
        }
    }

    @Tag("long")
    @Test
    void manyViewsOfTheirOwnSizesAndSettingsWorkAtOnce() {
        GlWindow gl = GlWindow.open();
        List<Runnable> checks = new ArrayList<>();
        for (int i = 0; i < 2 * Subject.values().length; i++) {
            Subject subject = Subject.values()[i / 2];
            double sigma = 3 + i;
            Pixels picture = TestPictures.detailed(201 + 32 * i, 333 - 8 * i, i);
            View view = gl.offScreen(picture.width(), picture.height()).show(picture);
            view.filter(subject.join(view, sigma));
            checks.add(() -> subject.assertBlurs(picture, view.read(), sigma, "one of many, sigma " + sigma));
        }
        gl.frame(0);
        gl.frame(0);
        checks.forEach(Runnable::run);
    }
}
