package io.github.jmeblur.internal.glass;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.font.BitmapText;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.Spatial.CullHint;
import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.GpuObjects;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.panel.FrostedPanel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Frosted panels in the GUI. */
class PanelTest {
    private static final int WIDTH = 333;
    private static final int HEIGHT = 251;

    private final Pixels picture = TestPictures.detailed(WIDTH, HEIGHT);
    private final View view = GlWindow.open().offScreen(WIDTH, HEIGHT).show(picture);

    @Tag("accuracy")
    @ParameterizedTest
    @ValueSource(floats = {0, 0.7f, 2, 5, 16, 40, 130})
    void showsTheBlurOfTheWholeBackdropUpToItsBorderAndTheScreensEdge(float sigma) {
        ColorRGBA tint = new ColorRGBA(0.1f, 0.3f, 0.9f, 0.2f);
        FrostedPanel panel = Panels.attach(view, 0, 0, 1, 1, sigma);
        panel.setTint(tint);
        panel.setSaturation(0.8f);
        Pixels glass = Blurs.graded(ExactBlur.gaussian(picture, sigma), 0.8, tint);
        for (int[] box : new int[][] {{101, 70, 130, 95}, {-30, -20, 120, 100}, {250, 190, 200, 200}}) {
            panel.setSize(box[2], box[3]);
            panel.setLocalTranslation(box[0], box[1], 0);
            Panels.assertGlass(picture, glass, view.render(), box, "sigma " + sigma + " at " + box[0]);
        }
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("io.github.jmeblur.Blurs#kernelsAndQualities")
    void smallPanelGivesThePixelsOfAFullScreenOneWhateverWasDrawnBefore(BlurKernel kernel, BlurQuality quality) {
        FrostedPanel panel = Panels.attach(view, 0, 0, 1, 1, 1);
        panel.setKernel(kernel);
        panel.setQuality(quality);
        for (float sigma = 0.5f; sigma < 100; sigma *= 1.9f) {
            panel.setSigma(sigma);
            panel.setSize(WIDTH, HEIGHT);
            panel.setLocalTranslation(0, 0, 0);
            Pixels whole = view.show(picture).render();
            Pixels exact = ExactBlur.convolve(picture, Blurs.kernel(kernel, sigma), ExactBlur.Edge.CLAMP);
            assertPsnr(Blurs.promisedPsnr(kernel, quality), exact, whole, "full screen " + kernel + quality + sigma);
            // Leaves a glare in the shared buffers, which any read beyond the clipped areas would show.
            view.show(Pixels.flat(1, 1, new ColorRGBA(1, 0, 1, 1))).render();
            panel.setSize(31, 17);
            panel.setLocalTranslation(150, 119, 0);
            assertWithin(
                    1e-3,
                    Panels.overlay(picture, whole, 150, 119, 31, 17),
                    view.show(picture).render(),
                    "small " + sigma);
        }
    }

    @Test
    void draggedPanelNeitherShimmersNorDarkens() {
        FrostedPanel panel = Panels.attach(view, 60, 50, 150, 120, 16);
        Pixels first = view.render().crop(80, 70, 130, 100);
        for (int step = 0; step < 20; step++) {
            panel.move(1, 1, 0);
            assertIdentical(first, view.render().crop(80, 70, 130, 100), "dragged " + step);
        }
    }

    @Test
    void overlappingPanelsWithTextBetweenThemApplyInOrder() {
        Panels.attach(view, 20, 20, 200, 150, 4);
        BitmapText text = new BitmapText(view.window().assets().loadFont("Interface/Fonts/Default.fnt"));
        text.setText("Between the two panels\nthere is some text");
        text.setLocalTranslation(40, 140, 0.5f);
        Pixels lower = view.render();
        Panels.assertGlass(picture, ExactBlur.gaussian(picture, 4), lower, new int[] {20, 20, 200, 150}, "lower");
        view.gui().attachChild(text);
        Pixels withText = view.render();
        assertDifferent(lower, withText, "text in front");
        Panels.attach(view, 120, 90, 180, 140, 7);
        Panels.assertGlass(
                withText,
                ExactBlur.gaussian(withText, 7).withoutAlpha(),
                view.render(),
                new int[] {120, 90, 180, 140},
                "upper");
    }

    @Test
    void showsThisFramesTransparentObjectsAndParticles() {
        Geometry card = Scenes.card(view, new ColorRGBA(1, 0, 0, 0.5f), 2, 2, new Vector3f(-2, -1, 0));
        card.setQueueBucket(Bucket.Transparent);
        ParticleEmitter sparks = new ParticleEmitter("sparks", ParticleMesh.Type.Triangle, 3);
        sparks.setMaterial(new Material(view.window().assets(), "Common/MatDefs/Misc/Particle.j3md"));
        sparks.setStartColor(ColorRGBA.Green);
        sparks.setStartSize(1);
        view.scene().attachChild(card);
        view.scene().attachChild(sparks);
        sparks.emitAllParticles();
        FrostedPanel panel = Panels.attach(view, 50, 50, 230, 150, 6);
        view.render();
        sparks.setEnabled(false);
        card.move(1, 0, 0);
        Pixels actual = view.render();
        panel.removeFromParent();
        Pixels sharp = view.render();
        Panels.assertGlass(sharp, ExactBlur.gaussian(sharp, 6), actual, new int[] {50, 50, 230, 150}, "moving things");
    }

    @Test
    void roundedCornersAreAntialiasedWhenScaledAndRotated() {
        view.show(Pixels.flat(1, 1, ColorRGBA.Black));
        FrostedPanel panel = Panels.attach(view, 250, 40, 80, 50, 5);
        panel.setTint(ColorRGBA.White);
        panel.setCornerRadius(20);
        panel.scale(2).rotate(0, 0, FastMath.HALF_PI);
        // Now 100 wide and 160 high, left of x = 250. Each pixel is the share of 8 x 8 points that lie inside.
        Pixels covered = Pixels.opaque(
                WIDTH,
                HEIGHT,
                (x, y, c) -> IntStream.range(0, 64)
                                .filter(i -> Math.hypot(
                                                Math.max(0, Math.abs(x + (i % 8 + 0.5) / 8 - 200) - 10),
                                                Math.max(0, Math.abs(y + (i / 8 + 0.5) / 8 - 120) - 40))
                                        < 40)
                                .count()
                        / 64.0);
        assertWithin(25, covered, view.render(), "rounded corners");
    }

    @Test
    void maskAndOpacityMixTheGlassIn() {
        FrostedPanel panel = Panels.attach(view, 0, 0, WIDTH, HEIGHT, 8);
        Pixels mask = new Pixels(WIDTH, HEIGHT, (x, y, c) -> c == Pixels.ALPHA && x > y ? x / 333.0 : 0);
        panel.setMask(mask.toTexture());
        for (float opacity : new float[] {1, 0.4f, 0.01f}) {
            panel.setOpacity(opacity);
            Pixels expected = Panels.mix(
                    picture, ExactBlur.gaussian(picture, 8), (x, y, c) -> opacity * mask.at(x, y, Pixels.ALPHA));
            assertPsnr(50, expected, view.render(), "opacity " + opacity);
        }
    }

    @Test
    void panelThatCannotBeSeenCostsNothing() {
        Panels.attach(view, 10, 10, 50, 50, 8).setOpacity(0);
        Panels.attach(view, 10, 10, 50, 50, 8).setCullHint(CullHint.Always);
        Panels.attach(view, WIDTH, 10, 50, 50, 8);
        Panels.attach(view, 10, -70, 50, 50, 8);
        Panels.attach(view, 10, 10, 0, 50, 8);
        assertEquals(0, Blurs.passesDrawn(view));
        assertWithin(1e-3, picture, view.read(), "unseen panels");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void cloneIsFrostedAndHasPropertiesOfItsOwn(boolean cloneMaterials) {
        FrostedPanel original = Panels.attach(view, 50, 50, 150, 120, 9);
        view.render();
        view.gui().attachChild(original.clone(cloneMaterials));
        original.removeFromParent();
        original.setSigma(0);
        original.setSize(5, 5);
        Panels.assertGlass(
                picture, ExactBlur.gaussian(picture, 9), view.render(), new int[] {50, 50, 150, 120}, "clone");
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"false, 0, GAUSSIAN", "true, 0, GAUSSIAN", "false, 1, GAUSSIAN", "true, 1, GAUSSIAN", "false, 1, BOX"})
    void preloadedGlassCompilesNothingAtAnySigmaAndLeavesNoMark(boolean inWorld, float gradient, BlurKernel kernel) {
        View fresh = GlWindow.openWithoutShaders().offScreen(WIDTH, HEIGHT).show(picture);
        Pixels before = fresh.render();
        FrostedPanel panel = Panels.inPixels(new FrostedPanel(fresh.window().assets(), 99, 99), 8);
        Panels.grade(panel, 0, 0, 0, gradient).setKernel(kernel);
        (inWorld ? fresh.scene() : fresh.gui()).attachChild(panel);
        fresh.window().renderManager().preloadScene(panel);
        assertIdentical(before, fresh.read(), "preloading");
        int shaders = fresh.window().compiledShaders();
        for (float sigma = 0; sigma < 99; sigma = sigma * 1.1f + 0.1f) {
            panel.setSigma(sigma);
            fresh.window().frame(0);
        }
        assertEquals(shaders, fresh.window().compiledShaders());
    }

    @Tag("long")
    @Test
    void aThousandPanelsLeaveNoMoreOnTheGpuThanOne() {
        View fresh = GlWindow.openEmpty().offScreen(WIDTH, HEIGHT).show(picture);
        List<Spatial> dropped = new ArrayList<>(List.of(Panels.attach(fresh, 0, 0, 9, 9, 8)));
        fresh.render();
        GpuObjects afterOne = GpuObjects.count();
        int vertexBuffers = GpuObjects.vertexBuffers();
        for (int batch = 0; batch < 10; batch++) {
            fresh.gui().detachAllChildren();
            IntStream.range(0, 100).forEach(i -> dropped.add(Panels.attach(fresh, 3 * i, i, 9 + i % 7, 9, 8)));
            fresh.render();
        }
        assertEquals(afterOne, GpuObjects.count());
        assertEquals(vertexBuffers, GpuObjects.vertexBuffers());
    }
}
