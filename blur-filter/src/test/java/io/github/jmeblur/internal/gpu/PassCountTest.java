package io.github.jmeblur.internal.gpu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.AbstractBlurFilter;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.FocusBlurFilter;
import io.github.jmeblur.FocusShape;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.TextureBlur;
import io.github.jmeblur.harness.GlCalls;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.internal.engine.Subject;
import io.github.jmeblur.internal.glass.Panels;
import io.github.jmeblur.panel.FrostedPanel;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The counts that decide the cost on a tiled GPU: passes, and targets that are drawn over without a clear. */
class PassCountTest {
    private static final int WIDTH = 1920;
    private static final int HEIGHT = 1080;

    private final GlWindow gl = GlWindow.open();

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 2", "2, 3", "3, 3", "4, 4", "6, 5", "8, 5", "12, 6", "16, 7", "32, 7", "128, 8"})
    void blurLoadsNothing(float sigma, int passes) {
        assertCounts(passes, 0, new BlurFilter(sigma));
    }

    @Tag("long")
    @Test
    void twoPassAndStreakLoadNothing() {
        BlurFilter twoPass = new BlurFilter(2);
        twoPass.setMethod(BlurMethod.TWO_PASS);
        assertCounts(2, 0, twoPass);
        assertCounts(7, 0, Blurs.streakInPixels(2, 32, Math.PI / 6));
    }

    @ParameterizedTest
    @CsvSource({"LOW, 10", "MEDIUM, 12", "HIGH, 14"})
    void lensLoadsNothing(BlurQuality quality, int passes) {
        LensBlurFilter lens = new LensBlurFilter(8);
        lens.setQuality(quality);
        assertCounts(passes, 0, lens);
        lens.setAutoFocus(true);
        assertCounts(passes + 1, 0, lens);
    }

    @Test
    void focusLoadsOnlyItsAtlasAndNotEvenThatIfItFillsIt() {
        FocusBlurFilter focus = new FocusBlurFilter(16);
        assertCounts(10, 1, focus);
        focus.setShape(FocusShape.MAP);
        focus.setStrengthMap(Pixels.flat(1, 1, ColorRGBA.Gray).toTexture());
        assertCounts(10, 0, focus);
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(BlurQuality.class)
    void noFilterLoadsMoreThanAnAtlasWithAnyEdgeOrWithMultisampling(BlurQuality quality) {
        for (Subject subject : Subject.fading().toList()) {
            for (EdgeMode edge : EdgeMode.values()) {
                AbstractBlurFilter filter = subject.blur(14);
                filter.setQuality(quality);
                filter.setEdgeMode(edge);
                List<GlCalls.RenderPass> loads = chain(400, 300, 4, filter).loads();
                assertTrue(loads.size() <= (subject == Subject.FOCUS ? 1 : 0), subject + " " + edge + " " + loads);
            }
        }
    }

    @Test
    void textureBlurLoadsNothing() {
        Texture2D source = TestPictures.detailed(400, 300).toTexture(Format.RGBA8, ColorSpace.Linear);
        try (TextureBlur blur = new TextureBlur(gl.assets(), gl.renderManager())) {
            blur.apply(source);
            GlCalls calls = GlCalls.during(gl, () -> blur.apply(source));
            assertTrue(calls.passes().size() > 2);
            assertEquals(List.of(), calls.loads());
        }
    }

    @Test
    void largeGlassLoadsOnlyTheSceneAndSmallGlassClearsNoWholeBuffer() {
        View view = gl.onScreen();
        FrostedPanel panel = Panels.attach(view, 0, 0, 450, 340, 8);
        view.render();
        assertEquals(
                List.of(new GlCalls.RenderPass(GlWindow.WIDTH, GlWindow.HEIGHT, true)),
                GlCalls.ofFrame(gl).loads());

        panel.setSize(60, 40);
        GlCalls small = GlCalls.ofFrame(gl);
        // The scene, its copy, four passes and the surface.
        assertEquals(7, small.passes().size());
        assertEquals(6, small.loads().size());
    }

    private void assertCounts(int passes, int loads, Filter filter) {
        GlCalls calls = chain(WIDTH, HEIGHT, 1, filter);
        assertEquals(passes, calls.passes().size(), "passes");
        assertEquals(loads, calls.loads().size(), "passes that load: " + calls.loads());
    }

    /** A steady frame of the processor, without the scene. */
    private GlCalls chain(int width, int height, int samples, Filter filter) {
        gl.removeViews();
        gl.discardPixels(true);
        View view = gl.offScreen(width, height);
        FilterPostProcessor processor = view.filter(null, samples, filter);
        gl.frame(0);
        return GlCalls.during(gl, () -> processor.postFrame(null));
    }
}
