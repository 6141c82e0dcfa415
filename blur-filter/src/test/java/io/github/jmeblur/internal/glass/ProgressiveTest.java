package io.github.jmeblur.internal.glass;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.control.AbstractControl;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.LineProfile;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.panel.FrostedGroup;
import io.github.jmeblur.panel.FrostedPanel;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Progressive panels in the GUI, against a reference with a true sigma at each pixel. */
@Tag("drivers")
class ProgressiveTest {
    private static final int WIDTH = 401;
    private static final int HEIGHT = 251;
    private static final int STEP = 5;

    private final Pixels picture = TestPictures.detailed(WIDTH, HEIGHT);
    private final View view = GlWindow.open().offScreen(WIDTH, HEIGHT).show(picture);

    @Tag("long")
    @Tag("accuracy")
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, 1",
        "0.5, 0.9, 0.5, 0.4",
        "0.1, 0.2, 0.8, 0.7",
        "1.5, 0, -2, 0.5",
        "0.503, 0, 0.50301, 0",
    })
    void eachPixelHasItsOwnSigma(float startX, float startY, float endX, float endY) {
        // Two sides lie on the view's border.
        FrostedPanel panel = Panels.attach(view, 0, 50, 350, HEIGHT - 50, 0);
        Panels.grade(panel, startX, startY, endX, endY);
        for (float sigma : new float[] {0, 1.5f, 2.5f, 4, 9, 16, 40}) {
            panel.setSigma(sigma);
            Pixels exact = ExactBlur.varying(picture, sigmas(panel), ExactBlur.Edge.CLAMP, STEP);
            for (BlurQuality quality : BlurQuality.values()) {
                panel.setQuality(quality);
                Pixels actual = view.render();
                String what = "sigma " + sigma + " at " + quality + " from " + startX;
                assertPsnr(
                        quality == BlurQuality.LOW ? 42 : 45,
                        exact.crop(0, 10, 70, 40),
                        ExactBlur.everyNth(actual, STEP).crop(0, 10, 70, 40),
                        what);
                assertWithin(1e-3, Panels.overlay(picture, actual, 0, 50, 350, HEIGHT), actual, "outside " + what);
            }
        }
    }

    @Test
    void boxGrowsAsABox() {
        FrostedPanel panel = Panels.grade(Panels.attach(view, 0, 0, WIDTH, HEIGHT, 14), 0, 0, 0, 0.8f);
        panel.setKernel(BlurKernel.BOX);
        Pixels actual = view.render();
        for (int y : new int[] {2, 9, 20, 33, 50, 70, 100, 140, 180, 220}) {
            double[] box = ExactBlur.boxKernel(sigmas(panel).at(0, y));
            Pixels exact = ExactBlur.convolve(picture, box, ExactBlur.Edge.CLAMP);
            assertPsnr(y > 200 ? 50 : 38, exact.crop(0, y, WIDTH, 1), actual.crop(0, y, WIDTH, 1), "box row " + y);
        }
    }

    @ParameterizedTest
    @EnumSource(BlurQuality.class)
    void blurGrowsWithNoBandAndIsNoCrossFade(BlurQuality quality) {
        View tall = GlWindow.open().offScreen(260, 1000).show(Pixels.opaque(260, 1, (x, y, c) -> x < 125 ? 0 : 1));
        Panels.grade(Panels.attach(tall, 0, 0, 260, 1000, 24), 0, 0, 0, 1).setQuality(quality);
        Pixels actual = tall.render();
        // From sigma 1 up, a row's true difference from the next is at most 1.5 of 255.
        assertWithin(2.01, actual.crop(0, 42, 260, 957), actual.crop(0, 43, 260, 957), "next rows " + quality);
        for (int y = 100; y < 1000; y += 37) {
            int row = y;
            double[] slope = IntStream.range(0, 259)
                    .mapToDouble(x -> actual.at(x + 1, row, 0) - actual.at(x, row, 0))
                    .toArray();
            double sigma = 24 * (y + 0.5) / 1000;
            assertEquals(sigma, new LineProfile(slope).sigma(), 0.13 * sigma, "the radius itself varies");
        }
    }

    @Test
    void thereIsNoEdgeWhereItStartsWhateverItsLook() {
        FrostedPanel panel = Panels.grade(Panels.attach(view, 30, 20, 300, 220, 12), 0, 0.25f, 0, 1);
        panel.setTint(new ColorRGBA(1, 0, 0, 0.5f));
        panel.setSaturation(0);
        panel.setNoise(20);
        Pixels actual = view.render();
        assertWithin(1e-3, picture.crop(0, 0, WIDTH, 75), actual.crop(0, 0, WIDTH, 75), "before the start");
        assertWithin(1.01, picture.crop(0, 75, WIDTH, 1), actual.crop(0, 75, WIDTH, 1), "just after it");
        assertDifferent(picture.crop(30, 200, 300, 40), actual.crop(30, 200, 300, 40), "near the end");
    }

    @Test
    void tintSaturationAndNoiseGrowEvenly() {
        ColorRGBA colour = new ColorRGBA(0.2f, 0.6f, 0.4f, 1);
        view.show(Pixels.flat(1, 1, colour));
        FrostedPanel panel = Panels.attach(view, 0, 0, WIDTH, HEIGHT, 6);
        Pixels plain = view.render();
        List<Runnable> looks = List.of(
                () -> panel.setTint(new ColorRGBA(1, 0, 0, 0.5f)),
                () -> panel.setSaturation(0),
                () -> panel.setNoise(30));
        for (Runnable look : looks) {
            Panels.grade(panel, 0, 0, 0, 0).setTint(ColorRGBA.BlackNoAlpha);
            panel.setSaturation(1);
            look.run();
            Pixels full = view.render();
            assertDifferent(plain, full, "the look");
            Panels.grade(panel, 0.9f, 0, 0.2f, 0);
            Pixels expected = Panels.mix(plain, full, (x, y, c) -> sigmas(panel).at(x, y) / 6);
            assertWithin(1.01, expected, view.render(), "look " + looks.indexOf(look));
        }
    }

    @Test
    void equalPointsGiveEvenGlassAgain() {
        FrostedPanel panel = Panels.attach(view, 30, 20, 300, 200, 9);
        Pixels even = view.render();
        Panels.grade(panel, 0.5f, 0.5f, 0.5f, 1);
        assertDifferent(even, view.render(), "progressive");
        panel.setGradientEnd(new Vector2f(0.5f, 0.5f));
        assertIdentical(even, view.render(), "even again");
    }

    @Test
    void maskCornersAndOpacityCutItAsTheyDoEvenGlass() {
        View view = GlWindow.open().offScreen(WIDTH, HEIGHT, Format.RGBA16F).show(picture);
        FrostedPanel panel = Panels.grade(Panels.attach(view, 30, 20, 300, 200, 9), 0, 0, 1, 1);
        Pixels whole = view.render();
        panel.setCornerRadius(60);
        panel.setOpacity(0.9f);
        panel.setMask(new Pixels(8, 8, (x, y, c) -> x * y % 3 / 2.0).toTexture());
        Pixels cut = view.render();

        view.show(Pixels.flat(1, 1, ColorRGBA.Black));
        Panels.grade(panel, 0, 0, 0, 0).setTint(ColorRGBA.White);
        Pixels coverage = view.render();
        assertTrue(coverage.mean() > 0.1);
        assertWithin(0.6, Panels.mix(picture, whole, coverage::at), cut, "cut");
    }

    @Test
    void refractionMovesTheBackdropAndNotTheGradient() {
        FrostedPanel panel = Panels.grade(Panels.attach(view, 50, 50, 300, 150, 12), 0, 0.1f, 0, 0.9f);
        Panels.tilt(panel, 1, -1, 25);
        ExactBlur.SigmaField own = sigmas(panel);
        Pixels exact = ExactBlur.varying(picture, (x, y) -> own.at(x - 25, y + 25), ExactBlur.Edge.CLAMP, STEP);
        assertPsnr(
                45,
                exact.crop(15, 5, 60, 30),
                ExactBlur.everyNth(view.render(), STEP).crop(10, 10, 60, 30),
                "refracted");
    }

    /** Glass that is drawn alone from a mesh of its own has every level everywhere, so nothing can be missing. */
    @Tag("long")
    @Test
    void anyPanelAloneOrInAGroupDrawsAllThatItReads() {
        Random random = new Random(3);
        for (int trial = 0; trial < 30; trial++) {
            view.gui().detachAllChildren();
            List<FrostedPanel> panels = new ArrayList<>();
            for (int i = 0; i < 3; i++) {
                panels.add(randomPanel(random, i, trial % 2 == 0 ? 7 : (float) Math.pow(60, random.nextDouble())));
            }
            Pixels expected = picture;
            for (FrostedPanel panel : panels) {
                view.gui().detachAllChildren();
                view.gui().attachChild(Panels.asMesh(panel));
                Pixels unclipped = view.render();
                view.gui().detachAllChildren();
                view.gui().attachChild(panel);
                Pixels alone = view.render();
                assertWithin(2, unclipped, alone, "alone in trial " + trial);
                int left = panels.indexOf(panel) * WIDTH / 3;
                expected = Panels.overlay(expected, alone, left, 0, WIDTH, HEIGHT);
            }
            panels.forEach(view.gui()::attachChild);
            view.gui().addControl(new FrostedGroup());
            assertWithin(2, expected, view.render(), "grouped in trial " + trial);
            view.gui().removeControl(FrostedGroup.class);
        }
    }

    @Test
    void itObeysTheGamesClipRectangleAndLeavesItAsItWas() {
        FrostedPanel panel = Panels.grade(Panels.attach(view, 30, 20, 300, 200, 9), 0, 0, 1, 1);
        panel.setBorderWidth(2);
        view.gui().attachChild(Scenes.card(view, ColorRGBA.Red, WIDTH, 9, new Vector3f(0, 60, 5)));
        Pixels whole = view.render();
        view.gui().addControl(new AbstractControl() {
            @Override
            protected void controlUpdate(float tpf) {}

            @Override
            protected void controlRender(RenderManager manager, ViewPort viewPort) {
                manager.getRenderer().setClipRect(60, 40, 200, 100);
            }
        });
        assertWithin(1.01, Panels.overlay(picture, whole, 60, 40, 200, 100), view.render(), "clipped");
    }

    @Test
    void groupOfManyTakesThePassesOfOne() {
        view.gui().addControl(new FrostedGroup());
        List<Integer> switches = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            Panels.grade(Panels.attach(view, 0, 0, 60, 50, 8), i % 2, 0, 1 - i % 2, 1)
                    .setLocalTranslation(10 + i % 4 * 95, 10 + i / 4 * 80, 0);
            view.render();
            view.render();
            switches.add(view.window().bufferSwitches());
        }
        assertEquals(1, switches.stream().distinct().count(), switches::toString);
    }

    /** Within its own third of the view, so that it covers no other. */
    private FrostedPanel randomPanel(Random random, int third, float sigma) {
        FrostedPanel panel = Panels.attach(view, 0, 0, random.nextInt(3, 70), random.nextInt(3, 60), sigma);
        // On whole pixels, since a group leaves level edges hard.
        panel.setLocalTranslation(third * WIDTH / 3 + 62, random.nextInt(-20, HEIGHT - 10), 0);
        panel.rotate(0, 0, random.nextBoolean() ? 0 : random.nextFloat(1.5f));
        // Both kinds of mesh then have a soft outline.
        panel.setCornerRadius(1);
        if (random.nextInt(3) == 0) {
            panel.setBevel(random.nextFloat(20));
            panel.setDispersion(random.nextFloat());
            Panels.tilt(panel, random.nextInt(-1, 2), random.nextInt(-1, 2), random.nextFloat(30));
        }
        boolean even = random.nextInt(6) == 0;
        return even
                ? panel
                : Panels.grade(
                        panel,
                        random.nextFloat(-1, 2),
                        random.nextFloat(-1, 2),
                        random.nextFloat(),
                        random.nextFloat());
    }

    private static ExactBlur.SigmaField sigmas(FrostedPanel panel) {
        return (x, y) -> panel.getSigma()
                * Panels.strength(
                        panel,
                        (x + 0.5 - panel.getLocalTranslation().x) / panel.getWidth(),
                        (y + 0.5 - panel.getLocalTranslation().y) / panel.getHeight());
    }
}
