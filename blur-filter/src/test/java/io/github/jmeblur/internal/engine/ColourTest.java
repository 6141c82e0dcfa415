package io.github.jmeblur.internal.engine;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.Caps;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import io.github.jmeblur.AbstractBlurFilter;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.LogRecorder;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.Driver;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.GpuObjects;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.harness.WindowFormat;
import io.github.jmeblur.internal.glass.Panels;
import io.github.jmeblur.panel.FrostedPanel;
import java.util.EnumSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gamma, high dynamic range, bad pixels, alpha, and devices without half floats. */
@Tag("drivers")
class ColourTest {
    /** Large enough to get the plans of a real window. */
    private static final int SIZE = 300;

    @Tag("long")
    @ParameterizedTest
    @MethodSource(Subject.DISTINCT)
    void withGammaCorrectionTheBlurWorksInLinearLight(Subject subject) {
        View view = Scenes.shapes(GlWindow.open(WindowFormat.GAMMA).onScreen());
        Pixels sharp = view.render();
        view.filter(subject.join(view, 6));
        subject.assertBlurs(sharp.toLinear(), view.render(), 6, Pixels::toSrgb, "gamma");
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void tintMatchesAnUnshadedMaterial(boolean gamma) {
        ColorRGBA colour = new ColorRGBA(0.7f, 0.25f, 0.05f, 1);
        for (Subject subject : EnumSet.complementOf(EnumSet.of(
                Subject.MOTION,
                Subject.MOTION_AND_CARD,
                Subject.GLOW,
                Subject.GLOW_AND_CARD,
                Subject.ZOOM,
                Subject.ZOOM_AND_CARD,
                Subject.TRANSLUCENT))) {
            View view = Scenes.shapes(GlWindow.open(WindowFormat.of(0, gamma)).onScreen());
            Filter filter = subject.join(view, 6);
            view.filter(filter);
            if (filter instanceof AbstractBlurFilter blur) {
                blur.setTint(colour);
            } else {
                ((FrostedPanel) view.gui().getChild(0)).setTint(colour);
            }
            view.gui().attachChild(Scenes.card(view, colour, 10, 10, Vector3f.ZERO));
            Pixels actual = view.render();
            // Where it is at full strength.
            int y = subject == Subject.PROGRESSIVE ? 300 : 47;
            assertWithin(1.01, actual.crop(0, 0, 10, 10), actual.crop(62, y, 10, 10), subject + " tint " + gamma);
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"LENS_AND_CARD", "GLOW_AND_CARD", "TRANSLUCENT"})
    void brightPixelsKeepTheirEnergy(Subject subject) {
        // Where the focus filter is at full strength.
        Pixels spot = Pixels.opaque(400, 400, (x, y, c) -> x == 74 && y == 75 ? 5000 : 0);
        int copies = subject.isGlow() ? 2 : 1;
        // A zoom enlarges the picture, by 1 / (1 - zoom) at most.
        double shrink = subject.isZoom() ? Math.log1p(-new SoftZoom(4.5).getZoom()) : 0;
        double growth = shrink == 0 ? 1 : Math.expm1(-2 * shrink) / (-2 * shrink);
        assertEquals(copies * growth * spot.mean(), render(subject, spot, 4.5).mean(), 0.01 * spot.mean());
    }

    /** A disc is made of whole texels, so its energy ripples with its radius. */
    @ParameterizedTest
    @EnumSource(names = {"LENS", "LENS_AND_CARD"})
    void discsKeepTheirEnergyAsTheyGrow(Subject subject) {
        Pixels spot = Pixels.opaque(96, 96, (x, y, c) -> x == 22 && y == 23 ? 5000 : 0);
        for (double sigma = 3.5; sigma <= 6; sigma += 0.25) {
            assertEquals(1, render(subject, spot, sigma).mean() / spot.mean(), 0.03, "sigma " + sigma);
        }
    }

    @Tag("long")
    @Tag("desktop")
    @ParameterizedTest
    @EnumSource(Subject.class)
    void sunTooBrightForHalfFloatsStaysBright(Subject subject) {
        View view = GlWindow.open().offScreen(SIZE, SIZE, Format.RGBA32F);
        view.show(Pixels.opaque(SIZE, SIZE, (x, y, c) -> Math.hypot(x - 40, y - 40) < 16 ? 1e6 : 0.5));
        view.filter(Format.RGBA32F, 1, subject.join(view, 3));
        double sun = view.render().at(40, 40, 0);
        assertTrue(sun > 60_000 && sun < 1.01e6, "the sun is " + sun);
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource(Subject.DISTINCT)
    void oneBadPixelDoesNotGrowIntoAPatch(Subject subject) {
        Pixels grey = Pixels.flat(SIZE, SIZE, ColorRGBA.Gray);
        for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
            Pixels spoiled = Pixels.opaque(SIZE, SIZE, (x, y, c) -> x == 70 && y == 81 ? bad : 0.5);
            for (double sigma : new double[] {0.5, 1, 3, 5, 12, 60}) {
                long channels = render(subject, spoiled, sigma)
                        .errors(subject.isGlow() || subject.addsThings() ? render(subject, grey, sigma) : grey)
                        .filter(error -> error > 1)
                        .count();
                assertTrue(channels <= 3 * 9, channels / 3 + " pixels spoiled by " + bad + " at sigma " + sigma);
            }
        }
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(BlurMethod.class)
    void pixelsAroundABadOneKeepTheirOwnBlur(BlurMethod method) {
        // On a slope, a mean with other weights or other samples would be another colour.
        Pixels.Source slope = (x, y, c) -> (c == 0 ? x : y) / (double) SIZE;
        Pixels spoiled = Pixels.opaque(SIZE, SIZE, (x, y, c) -> x == 70 && y == 81 ? Double.NaN : slope.at(x, y, c));
        for (double streak : new double[] {0, 20}) {
            for (double sigma : new double[] {1.5, 4, 12}) {
                BlurFilter filter = Blurs.streakInPixels(sigma, streak, 0.5);
                filter.setMethod(method);
                View view = Blurs.viewOf(Pixels.opaque(SIZE, SIZE, slope), Format.RGBA32F, filter);
                Pixels clean = view.render();
                // One of a single pass's 25 far-flung samples counts for much.
                assertWithin(
                        method == BlurMethod.SINGLE_PASS ? 1.5 : 0.5,
                        clean,
                        view.show(spoiled).render(),
                        "sigma " + sigma + ", streak " + streak);
            }
        }
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(BlurQuality.class)
    void whiteStaysWhiteInABufferThatRoundsDown(BlurQuality quality) {
        BlurFilter filter = Blurs.inPixels(0);
        filter.setQuality(quality);
        Pixels white = Pixels.flat(SIZE, 8, ColorRGBA.White);
        View view = Blurs.viewOf(white, Format.RGBA16F, filter);
        for (float sigma = 0.3f; sigma < 3.5f; sigma += 0.07f) {
            filter.setSigma(sigma);
            assertWithin(0.001, white, view.render(), "sigma " + sigma);
        }
    }

    @ParameterizedTest
    @MethodSource("io.github.jmeblur.internal.engine.Subject#filters")
    void alphaIsBlurredTooAndLeavesNoDarkFringe(Subject subject) {
        View view = GlWindow.open().offScreen(SIZE, SIZE);
        view.viewPort().setBackgroundColor(ColorRGBA.BlackNoAlpha);
        view.scene().attachChild(Scenes.card(view, new ColorRGBA(1, 0.5f, 0, 1), 5, 4, new Vector3f(-3, -2.5f, 0)));
        Pixels sharp = view.render();
        view.filter(Format.RGBA8, 1, subject.filter(7));
        Pixels actual = view.render();
        if (subject.isGlow()) {
            // Light adds to a premultiplied layer, and covers nothing.
            subject.assertBlurs(sharp, actual, 7, "over nothing");
            assertIdentical(sharp.alpha(), actual.alpha(), "alpha");
            return;
        }
        subject.assertBlurs(sharp.alpha(), actual.alpha(), 7, "alpha");
        if (subject.addsThings()) {
            subject.assertBlurs(sharp.withoutAlpha(), actual.withoutAlpha(), 7, "the colour, times alpha");
            return;
        }
        Pixels premultiplied = Pixels.opaque(SIZE, SIZE, (x, y, c) -> actual.at(x, y, Pixels.ALPHA) * (1 - c / 2.0));
        assertWithin(1.6, premultiplied, actual.withoutAlpha(), "the colour, times alpha");
    }

    @Test
    void blurredGuiLayerCanBeLaidOverAScene() {
        GlWindow gl = GlWindow.open();
        View layer = gl.offScreen(SIZE, SIZE);
        layer.gui().attachChild(Scenes.card(layer, ColorRGBA.White, 90, 60, new Vector3f(50, 70, 0)));

        layer.guiViewPort().setClearFlags(true, true, true);
        FilterPostProcessor processor = new FilterPostProcessor(gl.assets());
        processor.setFrameBufferFormat(Format.RGBA16F);
        processor.addFilter(Blurs.inPixels(6));
        Texture picture =
                layer.guiViewPort().getOutputFrameBuffer().getColorTarget().getTexture();
        layer.guiViewPort().addProcessor(processor);

        View view = gl.offScreen(SIZE, SIZE).show(Pixels.flat(1, 1, ColorRGBA.Yellow));
        Geometry overlay = Scenes.card(view, ColorRGBA.White, SIZE, SIZE, Vector3f.ZERO);
        overlay.getMaterial().setTexture("ColorMap", picture);
        overlay.getMaterial().getAdditionalRenderState().setBlendMode(BlendMode.PremultAlpha);
        view.gui().attachChild(overlay);
        Pixels sharp = Panels.overlay(
                Pixels.flat(SIZE, SIZE, ColorRGBA.Yellow), Pixels.flat(SIZE, SIZE, ColorRGBA.White), 50, 70, 90, 60);
        assertWithin(2, ExactBlur.gaussian(sharp, 6), view.render(), "composited");
    }

    @Tag("desktop")
    @Tag("long")
    @Test
    void withoutHalfFloatTargetsItUsesEightBitsAndSaysSoOnce() {
        GlWindow gl = GlWindow.open();
        gl.renderer()
                .getCaps()
                .removeIf(cap -> cap == Caps.OpenGL30 || cap.name().contains("FloatColorBuffer"));
        Pixels picture = TestPictures.detailed(SIZE, SIZE);
        try (LogRecorder log = new LogRecorder()) {
            int halfFloats = GpuObjects.count().halfFloatTextures();
            for (Subject subject : Subject.values()) {
                View view = GlWindow.open().offScreen(SIZE, SIZE).show(picture);
                view.filter(Format.RGBA8, 1, subject.join(view, 5));
                assertPsnr(
                        Math.min(45, subject.promisedPsnr()),
                        subject.exact(picture, 5),
                        subject.compared(view.render()),
                        subject + " in 8 bits");
                assertTrue(GpuObjects.count().halfFloatTextures() <= halfFloats);
            }
            assertEquals(
                    1,
                    log.messages().stream()
                            .filter(message -> message.contains("8 bits"))
                            .count());
        } finally {
            GlWindow.close();
        }
    }

    /** Engines claim half floats where ES has none, and deny them where it has. */
    @Tag("any-es")
    @Test
    void halfFloatsAreUsedExactlyWhereTheDriverHasThem() {

        // Spread so thinly, the spot is under half a step of eight bits. Only the saturation shows what was kept.
        View bright = GlWindow.open()
                .onScreen()
                .show(Pixels.opaque(480, 360, (x, y, c) -> x / 2 == 120 && y / 2 == 90 && c == 0 ? 1 : 0));
        Panels.attach(bright, 0, 0, 480, 360, 19).setSaturation(4);
        assertEquals(Driver.CURRENT != Driver.BARE_ANGLE, bright.render().at(240, 180, 0) > 0);
    }

    private static Pixels render(Subject subject, Pixels picture, double sigma) {
        View view = GlWindow.open()
                .offScreen(picture.width(), picture.height(), Format.RGBA32F)
                .show(picture);
        view.filter(subject.join(view, sigma));
        return view.render();
    }
}
