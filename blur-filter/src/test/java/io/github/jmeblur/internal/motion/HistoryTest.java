package io.github.jmeblur.internal.motion;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static io.github.jmeblur.internal.motion.Film.HEIGHT;
import static io.github.jmeblur.internal.motion.Film.WIDTH;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.GpuObjects;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.Puppet;
import io.github.jmeblur.harness.Shutter;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is remembered from frame to frame, and when it must not count. */
class HistoryTest {
    private static final float FRAME = GlWindow.FRAME_SECONDS;

    private final Film film = new Film(1);
    private final GlWindow gl = film.view.window();
    private final Camera camera = film.view.camera();
    private final Geometry wall = film.wall();
    private final Geometry card = film.card(8, ColorRGBA.White, 130, 60, 60, 60);

    /** Each ends just before a frame in which something is elsewhere, though it has not moved there. */
    enum Break {
        CUT(test -> {
            test.step();
            test.film.filter.cut();
        }),
        DISABLED(test -> test.whileAway(test.film.filter::setEnabled)),
        VIEW_DISABLED(test -> test.whileAway(test.film.view.viewPort()::setEnabled)),
        NO_SHUTTER(test -> test.whileAway(open -> test.film.filter.setShutterSeconds(open ? Film.SHUTTER : 0))),
        REMOVED(test -> test.whileAway(there -> {
            if (there) {
                test.film.processor.addFilter(test.film.filter);
            } else {
                test.film.processor.removeFilter(test.film.filter);
            }
        })),
        SHARP_TURN(test -> {
            test.wall.rotate(0, 0, 0.5f);
            test.camera.setRotation(new Quaternion().fromAngles(0, FastMath.PI, 0.8f));
        }),
        CAMERA_TELEPORTS(test -> test.camera.setLocation(new Vector3f(3, 1, 10))),
        SCOPE(test -> test.camera.setFrustumPerspective(20, (float) WIDTH / HEIGHT, 1, 100)),
        TELEPORT(test -> test.card.move(2.5f, 0, 0)),
        FLIP(test -> test.card.rotate(0, 0, FastMath.PI)),
        SPAWN(test -> test.film.card(6, ColorRGBA.Red, 20, 20, 40, 40)),
        BACK_IN_VIEW(test -> {
            test.card.setCullHint(Spatial.CullHint.Always);
            test.gl.frame(FRAME);
            test.card.move(0.5f, 0, 0).setCullHint(Spatial.CullHint.Inherit);
        });

        final Consumer<HistoryTest> apply;

        Break(Consumer<HistoryTest> apply) {
            this.apply = apply;
        }
    }

    @ParameterizedTest
    @EnumSource(Break.class)
    void breakGivesNoFlashOfSmearAndMotionCountsAgainAfterIt(Break event) {
        film.blurred();
        event.apply.accept(this);
        Pixels first = film.view.render();
        card.move(0.5f, 0, 0);
        Pixels next = film.view.render();
        assertDifferent(film.sharp(), next, "the frame after");
        card.move(-0.5f, 0, 0);
        assertWithin(0.1, film.sharp(), first, event.name());
    }

    @Test
    void frameWithNoTimeIsSharp() {
        film.blurred();
        step();
        gl.frame(0);
        Pixels paused = film.view.read();
        assertIdentical(film.sharp(), paused, "paused");
    }

    @Test
    void longFrameSmearsNoMoreThanAShortOne() {
        film.slide(card, 6, 0);
        for (double[] frame : new double[][] {{-0.5 - FRAME, FRAME}, {-0.5, FRAME}, {0, 0.5}}) {
            film.shutter.at(frame[0], (float) frame[1]);
        }
        assertPsnr(50, film.view.read(), film.blurred(), "after half a second");
    }

    /** Physics that runs beside the rendering hands its results on a frame late. */
    @Test
    void norDoesTheFrameAfterItIfTheMotionComesLate() {
        film.slide(card, 3, 0);
        for (double[] frame :
                new double[][] {{-0.2 - 2 * FRAME, FRAME}, {-0.2 - FRAME, FRAME}, {-0.2, 0.2}, {0, FRAME}}) {
            film.shutter.at(frame[0], (float) frame[1]);
        }
        Pixels late = film.view.read();
        assertPsnr(50, film.blurred(), late, "a frame late");
    }

    @Test
    void whatIsReallyFastBlursFromItsSecondFrame() {
        wall.removeFromParent();
        film.slide(card, 56, 0);
        film.shutter.at(-2 * FRAME, FRAME);
        film.shutter.at(-2 * FRAME, FRAME);
        assertEquals(56, Film.lengthOfEdge(film.blurred(), 90, 95, 160), 1.5);
    }

    @Test
    void resizeIsNoZoom() {
        Film window = new Film(GlWindow.open().onScreen(), 1);
        window.wall();
        window.blurred();
        gl.resize(400, 360);
        Pixels resized = window.view.render();
        assertIdentical(window.sharp(), resized, "resized");
    }

    @Test
    void splitScreenKeepsAHistoryForEachCamera() {
        Film left = new Film(GlWindow.open().onScreen().part(0, 0.5f, 0, 1), 1);
        Film right = new Film(gl.onScreen().part(0.5f, 1, 0, 1), 1);
        Geometry shared = left.slide(left.card(8, ColorRGBA.White, 240, 120, 100, 120), 40, 0);
        right.view.viewPort().attachScene(left.view.scene());
        left.play(time -> right.view.camera().setLocation(new Vector3f(shared.getLocalTranslation().x, 0, 10)));
        Pixels watched = left.blurred();
        Pixels followed = right.view.read();
        assertPsnr(45, left.real(), watched, "the view that stands still");
        assertIdentical(right.sharp(), followed, "the view that follows the card");
    }

    @Test
    void reflectionsAndShadowMapsLeaveTheHistoryAlone() {
        film.slide(card, 20, 0);
        Pixels alone = film.blurred();
        Film mirror = new Film(gl.offScreen(WIDTH, HEIGHT), 1);
        mirror.view.viewPort().attachScene(film.view.scene());
        film.play(time -> mirror.view.camera().setLocation(new Vector3f(0, (float) (40 * time), 12)));
        DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(gl.assets(), 64, 1);
        shadows.setLight(new DirectionalLight(Vector3f.UNIT_XYZ.negate().normalize()));
        card.setShadowMode(ShadowMode.Cast);
        film.view.viewPort().getProcessors().add(0, shadows);
        assertIdentical(alone, film.blurred(), "also drawn elsewhere");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noHistoryKeepsARemovedSpatialAlive(boolean inHardware) throws InterruptedException {
        WeakReference<Spatial> body = playAndRemoveARunner(inHardware);
        // With no further frame, in which it could tidy up.
        for (int i = 0; i < 20 && body.get() != null; i++) {
            System.gc();
            Thread.sleep(10);
        }
        assertNull(body.get());
    }

    @Test
    void verticesOfARemovedRunnerLeaveTheGpu() {
        Puppet runner = new Puppet(card.getMaterial(), 0);
        runner.skinning().setHardwareSkinningPreferred(false);
        film.view.scene().attachChild(runner.node());
        film.play(runner::run);
        film.blurred();
        int held = GpuObjects.vertexBuffers();
        runner.node().removeFromParent();
        gl.frame(FRAME);
        assertTrue(GpuObjects.vertexBuffers() < held);
    }

    @Test
    void markIsClonedAndSavedAndCanBeTakenAway() {
        Node marked = new Node();
        assertFalse(MotionBlurFilter.isKeptSharp(marked));
        MotionBlurFilter.setKeptSharp(marked, true);
        Spatial clone = marked.clone();
        Spatial loaded = BinaryExporter.saveAndLoad(gl.assets(), marked);
        MotionBlurFilter.setKeptSharp(marked, false);
        assertEquals(
                List.of(false, true, true),
                Stream.of(marked, clone, loaded)
                        .map(MotionBlurFilter::isKeptSharp)
                        .toList());
        assertEquals(
                "spatial is null but must be a spatial",
                assertThrows(IllegalArgumentException.class, () -> MotionBlurFilter.setKeptSharp(null, true))
                        .getMessage());
    }

    private WeakReference<Spatial> playAndRemoveARunner(boolean inHardware) {
        Puppet runner = new Puppet(card.getMaterial(), 0);
        runner.skinning().setHardwareSkinningPreferred(inHardware);
        film.view.scene().attachChild(runner.node());
        new Shutter(film.view, runner::run).film();
        runner.node().removeFromParent();
        // The engine's queue keeps what it last sorted, and a root what it last updated.
        RenderQueue queue = film.view.viewPort().getQueue();
        queue.setGeometryComparator(Bucket.Opaque, queue.getGeometryComparator(Bucket.Opaque));
        film.view.scene().updateLogicalState(0);
        film.view.scene().updateGeometricState();
        return new WeakReference<>(runner.node().getChild(0));
    }

    /** Small enough to pass for motion. */
    private void step() {
        card.move(0.4f, 0, 0);
        camera.setLocation(camera.getLocation().add(0, 0.3f, 0));
    }

    private void whileAway(Consumer<Boolean> setPresent) {
        setPresent.accept(false);
        gl.frame(FRAME);
        step();
        setPresent.accept(true);
    }
}
