package io.github.jmeblur.internal.engine;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.math.ColorRGBA;
import com.jme3.post.Filter;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.system.JmeSystem;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.LogRecorder;
import io.github.jmeblur.Matrix;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.Driver;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.RendererParts;
import io.github.jmeblur.harness.StrictCopies;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.harness.WindowFormat;
import io.github.jmeblur.internal.glass.Panels;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL11;

/** Every window format that the driver offers, and the things that decide how a window can be copied. */
@Tag("drivers")
class WindowTest {
    private static final int[] GLASS = {100, 80, 280, 200};
    private static final ColorRGBA GREY = new ColorRGBA(0.2f, 0.2f, 0.2f, 1);

    /** Set by a test that changes what a shared window must keep. */
    private boolean closes;

    static Stream<WindowFormat> formats() {
        return WindowFormat.all().stream().filter(Driver.CURRENT::offers);
    }

    /** Those that first pair gamma with a colour or a number of samples, or that number with a depth. */
    static Stream<WindowFormat> someFormats() {
        List<WindowFormat> offered = formats().toList();
        Set<Object> seen = new HashSet<>();
        return offered.stream()
                .filter(format -> Matrix.FULL
                        | seen.add(List.of(format.colour(), format.gamma()))
                        | seen.add(List.of(format.samples(), format.gamma()))
                        | seen.add(List.of(format.samples(), format.depthBits() + format.stencilBits())));
    }

    @AfterEach
    void undoChanges() {
        StrictCopies.refuseFromWindow(0);
        if (closes) {
            GlWindow.close();
        }
    }

    @Tag("any-es")
    @Tag("long")
    @ParameterizedTest
    @MethodSource("someFormats")
    void everyBlurIsRight(WindowFormat format) {
        UnaryOperator<Pixels> toLight = format.gamma() ? Pixels::toLinear : UnaryOperator.identity();
        UnaryOperator<Pixels> display = format.gamma() ? Pixels::toSrgb : UnaryOperator.identity();
        Pixels picture = TestPictures.detailed(GlWindow.WIDTH, GlWindow.HEIGHT);
        Pixels light = toLight.apply(picture);
        boolean bare = Driver.CURRENT == Driver.BARE_ANGLE;
        for (Subject subject : Subject.distinct().toList()) {
            if (bare && subject.isFilter() && JmeSystem.getFullName().contains(" 3.9.")) {
                // That engine's processor insists on a float buffer, so no filter of any kind runs there.
                continue;
            }
            View view = GlWindow.open(format).onScreen().show(light);
            Filter filter = subject.join(view, 6);
            if (subject.isFilter()) {
                view.filter(bare ? Format.RGBA8 : Format.RGBA16F, 1, filter);
            }
            // Five bits alone score 39 dB, and glass rounds twice.
            double least = format.colour() == WindowFormat.Colour.RGB565 ? 34 : subject.promisedPsnr();
            // The 8-bit fallback promises 45 dB, and less in linear light, where it bands the shadows.
            least = bare ? Math.min(least, format.gamma() ? 40 : 45) : least;
            assertPsnr(
                    least,
                    display.apply(subject.exact(light, 6)),
                    subject.compared(view.render()),
                    subject + " " + format);
        }
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("formats")
    void worldGlassLeavesOutWhatIsInFrontEvenWhenErrorsThrowAndAfterARestart(WindowFormat format) {
        closes = true;
        GlWindow gl = GlWindow.open(format);
        View view = occluded(gl.onScreen());
        Pixels withoutGlass = view.render();
        glass(view, 8);
        RendererParts.throwOnErrors(gl.renderer());
        assertWithin(steps(format), withoutGlass, view.render(), "in front in " + format);
        if (!Driver.CURRENT.isEs()) {
            return;
        }
        // The engine's own start-up would throw on ES.
        GlWindow.close();
        gl = GlWindow.open(format);
        view = occluded(gl.onScreen());
        glass(view, 8);
        view.render();
        gl.restart();
        assertWithin(steps(format), withoutGlass, view.render(), "restarted in " + format);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(ints = {16, 24})
    void surfaceInTheGlassesOwnPlaneCountsAsBehindIt(int depthBits) {
        View view = GlWindow.open().offScreen(GlWindow.WIDTH, GlWindow.HEIGHT).show(Pixels.flat(1, 1, GREY));
        view.viewPort()
                .getOutputFrameBuffer()
                .setDepthTarget(FrameBufferTarget.newTarget(depthBits == 16 ? Format.Depth16 : Format.Depth24));
        // Each distance rounds differently.
        for (float distance = 5; distance < 6; distance += 0.13f) {
            Geometry poster =
                    Scenes.covering(view, new int[] {200, 150, 60, 60}, distance, view.unshaded(ColorRGBA.Yellow));
            Pixels sharp = view.render();
            Geometry glass = glass(view, distance);
            glass.getMaterial().getAdditionalRenderState().setDepthTest(false);
            Panels.assertGlass(sharp, ExactBlur.gaussian(sharp, 8), view.render(), GLASS, depthBits + " bits");
            Stream.of(poster, glass).forEach(Spatial::removeFromParent);
        }
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"0, true", "4, true", "0, false", "4, false"})
    void flatColoursStayAsTheyAreWhileTheGammaSwitchesChange(int samples, boolean gamma) {
        closes = true;
        GlWindow gl = GlWindow.open(WindowFormat.of(samples, gamma));
        View window = gl.onScreen();
        FrameBuffer buffer = new FrameBuffer(64, 64, 1);
        Texture2D srgb = new Texture2D(64, 64, Format.RGBA8);
        srgb.getImage().setColorSpace(ColorSpace.sRGB);
        buffer.addColorTarget(FrameBufferTarget.newTarget(srgb));
        List<View> views = List.of(window, gl.offScreen(buffer));
        views.forEach(view -> Panels.attach(view.show(Pixels.flat(1, 1, GREY)), 0, 0, 32, 64, 5));
        for (int switches : new int[] {3, 1, 2, 0, 3}) {
            gl.renderer().setMainFrameBufferSrgb(switches % 2 == 1);
            gl.renderer().setLinearizeSrgbImages(switches >= 2);
            // The engine's setter asks ES a question that it does not know.
            GlWindow.takeErrors();
            gl.frame(0);
            for (View view : views) {
                Pixels actual = view.read();
                assertWithin(1.01, actual.crop(32, 0, 32, 64), actual.crop(0, 0, 32, 64), "switches " + switches);
            }
        }
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void glassWorksWhenTheMainBufferIsOverridden(boolean filtered) {
        GlWindow gl = GlWindow.open();
        FrameBuffer main = new FrameBuffer(GlWindow.WIDTH, GlWindow.HEIGHT, 1);
        main.addColorTarget(FrameBufferTarget.newTarget(Format.RGBA8));
        main.setDepthTarget(FrameBufferTarget.newTarget(Format.Depth));
        closes = true;
        gl.renderer().setMainFrameBufferOverride(main);
        View view = gl.onScreen().show(TestPictures.detailed(GlWindow.WIDTH, GlWindow.HEIGHT));
        if (filtered) {
            view.filter(Format.RGBA8, 1, new PassThroughFilter());
        }
        Scenes.covering(view, new int[] {10, 10, 30, 30}, 3, view.unshaded(ColorRGBA.Red))
                .setQueueBucket(Bucket.Transparent);
        Pixels sharp = view.render();
        glass(view, 8);
        Panels.assertGlass(sharp, ExactBlur.gaussian(sharp, 8), view.render(), GLASS, "overridden");
    }

    @Test
    void withNoCopyAtAllGlassIsItsTintAndSaysSoOnce() {
        StrictCopies.refuseFromWindow(GL11.GL_COLOR_BUFFER_BIT);
        View view = GlWindow.openWithoutShaders().onScreen().show(Pixels.flat(1, 1, GREY));
        Panels.attach(view, 0, 0, 999, 999, 8).setTint(new ColorRGBA(1, 1, 1, 0.5f));
        assertWarnsOnce(
                "only its tint",
                view,
                Pixels.flat(GlWindow.WIDTH, GlWindow.HEIGHT, new ColorRGBA(0.6f, 0.6f, 0.6f, 1)));
    }

    @Test
    void withNoDepthCopyGlassBlursEverythingAndSaysSoOnce() {
        StrictCopies.refuseFromWindow(GL11.GL_DEPTH_BUFFER_BIT);
        View view =
                GlWindow.openWithoutShaders().onScreen().show(TestPictures.detailed(GlWindow.WIDTH, GlWindow.HEIGHT));
        Pixels blurred = ExactBlur.gaussian(view.render(), 8);
        Scenes.covering(view, new int[] {-9, -9, 999, 999}, 8, Panels.material(view, 8));
        assertWarnsOnce("depth cannot be read", view, blurred);
    }

    @Tag("long")
    @Test
    void withoutTheEnginesPrivatePartsGlassStillBlursAndSaysSoOnce() {
        View view = GlWindow.openWithoutShaders(WindowFormat.GAMMA, RendererParts::hidden)
                .onScreen()
                .show(TestPictures.detailed(GlWindow.WIDTH, GlWindow.HEIGHT));
        Pixels blurred = ExactBlur.gaussian(view.render().toLinear(), 8).toSrgb();
        Panels.attach(view, 0, 0, 999, 999, 8);
        assertWarnsOnce("cannot read the renderer's state", view, blurred);
    }

    private static void assertWarnsOnce(String text, View view, Pixels expected) {
        try (LogRecorder log = new LogRecorder()) {
            view.render();
            assertPsnr(48, expected, view.render(), text);
            assertEquals(
                    1,
                    log.messages().stream()
                            .filter(message -> message.contains(text))
                            .count());
        }
    }

    private static View occluded(View view) {
        Scenes.covering(view, new int[] {200, 40, 30, 280}, 3, view.unshaded(ColorRGBA.Yellow));
        return view.show(Pixels.flat(1, 1, GREY));
    }

    private static Geometry glass(View view, float distance) {
        Geometry glass = Scenes.covering(view, GLASS, distance, Panels.material(view, 8));
        glass.setQueueBucket(Bucket.Transparent);
        return glass;
    }

    private static double steps(WindowFormat format) {
        return format.colour() == WindowFormat.Colour.RGB565 ? 9.01 : 2.01;
    }
}
