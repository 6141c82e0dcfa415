package io.github.jmeblur.internal.engine;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.light.LightFilter;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.GpuObjects;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import java.util.List;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Time passes in the same way whichever viewports a game has, enables or draws last. */
@Tag("drivers")
class ClockTest {
    private final GlWindow gl = GlWindow.openEmpty();
    private final RenderManager manager = gl.renderManager();
    private final View view = gl.offScreen(96, 64);
    private final Geometry card = Scenes.card(view, ColorRGBA.White, 2, 2, Vector3f.ZERO);

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void minimapThatIsDrawnNowAndThenLeavesMotionBlurAlone(int period) {
        Pixels sharp = slide(frame -> {});
        view.filter(motionBlur());
        Pixels alone = slide(frame -> {});
        assertDifferent(sharp, alone, "smeared");

        ViewPort minimap = gl.offScreen(8, 8).guiViewPort();
        for (int phase = 0; phase < period; phase++) {
            int first = phase;
            assertIdentical(alone, slide(frame -> minimap.setEnabled(frame % period == first)), "phase " + phase);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatMovesWhileTheViewIsOffIsSharpOnReturn(boolean showsMap) {
        View map = gl.offScreen(8, 8);
        enable(map, false);
        view.filter(motionBlur());
        slide(frame -> {});
        enable(view, false);
        enable(map, showsMap);
        gl.frame(GlWindow.FRAME_SECONDS);
        card.move(-1, 0, 0);
        enable(view, true);
        enable(map, false);

        Pixels onReturn = view.render();
        assertIdentical(view.render(), onReturn, "on return");
    }

    @ParameterizedTest
    @EnumSource(names = {"FILTER", "MOTION", "PANEL"})
    void buffersGoWhileNoViewportIsEnabledAndTheWindowIsHidden(Subject subject) {
        subject.animated(view, 5);
        gl.frame(0);
        assertTrue(GpuObjects.count().frameBuffers() > 0);

        enable(view, false);
        for (int second = 0; second < 4; second++) {
            manager.render(1, false);
        }
        gl.frame(0);
        assertEquals(0, GpuObjects.count().frameBuffers());
        assertEquals(List.of(), manager.getPreViews());
    }

    @Test
    void clockComesBackIfTheGameClearsOrRemovesEveryPreView() {
        view.filter(Blurs.inPixels(5));
        gl.frame(0);
        manager.getPreViews().forEach(ViewPort::clearProcessors);
        gl.frame(0);
        assertEquals(1, manager.getPreViews().get(0).getProcessors().size());
        List.copyOf(manager.getPreViews()).forEach(manager::removePreView);
        gl.frame(0);

        enable(view, false);
        gl.idle();
        assertEquals(0, GpuObjects.count().frameBuffers());
    }

    @Test
    void gameSeesNoChangeOfCameraLightFilterOrLastPostView() {
        view.filter(Blurs.inPixels(5));
        gl.frame(0);
        Camera camera = manager.getCurrentCamera();
        LightFilter lights = manager.getLightFilter();
        enable(view, false);
        gl.frame(0);

        assertSame(camera, manager.getCurrentCamera());
        assertSame(lights, manager.getLightFilter());
        assertEquals(List.of(view.guiViewPort()), manager.getPostViews());
        assertEquals(0, gl.bufferSwitches());
    }

    @Test
    void filterOnAPreViewSurvivesAResizeAndNoPreViewIsSkippedWhenTheClockStops() {
        ViewPort mirror = manager.createPreView("mirror", new Camera(32, 32));
        FilterPostProcessor processor = new FilterPostProcessor(gl.assets());
        processor.setFrameBufferFormat(Format.RGBA8);
        processor.addFilter(Blurs.inPixels(2));
        mirror.addProcessor(processor);
        gl.resize(GlWindow.WIDTH, GlWindow.HEIGHT);
        gl.frame(0);
        ViewPort later = manager.createPreView("later", view.camera());
        later.setOutputFrameBuffer(view.viewPort().getOutputFrameBuffer());
        later.attachScene(card);
        card.updateGeometricState();
        try {
            mirror.clearProcessors();
            for (int frame = 0; frame < 3; frame++) {
                gl.frame(0);
                assertEquals(1, gl.draws());
            }
        } finally {
            List.copyOf(manager.getPreViews()).forEach(manager::removePreView);
        }
    }

    private static MotionBlurFilter motionBlur() {
        MotionBlurFilter filter = new MotionBlurFilter();
        filter.setReferenceHeight(0);
        filter.setShutterSeconds(GlWindow.FRAME_SECONDS);
        return filter;
    }

    private Pixels slide(IntConsumer beforeEach) {
        view.scene().attachChild(card);
        for (int frame = 0; frame < 7; frame++) {
            beforeEach.accept(frame);
            card.setLocalTranslation(frame - 6, 0, 0);
            gl.frame(GlWindow.FRAME_SECONDS);
        }
        return view.read();
    }

    private static void enable(View which, boolean enabled) {
        which.viewPort().setEnabled(enabled);
        which.guiViewPort().setEnabled(enabled);
    }
}
