package io.github.jmeblur.internal.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.anim.MorphControl;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.scene.mesh.MorphTarget;
import com.jme3.texture.Image.Format;
import com.jme3.util.BufferUtils;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.Allocations;
import io.github.jmeblur.harness.GlCalls;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.MotionScene;
import io.github.jmeblur.harness.MotionScene.Shot;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Puppet;
import io.github.jmeblur.harness.Shutter;
import io.github.jmeblur.harness.View;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a frame of motion blur asks of the GPU and the heap. */
class MotionWorkTest {
    private GlWindow gl = GlWindow.open();
    private double time;

    @ParameterizedTest
    @CsvSource({"STILL, 1, 0", "PAN, 3, 0", "DRIVE, 6, 1", "OBJECTS, 6, 2", "CHASE, 6, 1"})
    void takesSixPassesAtMostAndReadsNothingBack(Shot shot, int passes, int loads) {
        View view = gl.offScreen(1920, 1080);
        gl.discardPixels(true);
        view.filter(null, 1, new MotionBlurFilter());
        Shutter shutter = new MotionScene(view, 1).shutter(shot);
        shutter.film();
        shutter.pose().accept(GlWindow.FRAME_SECONDS);
        GlCalls calls = GlCalls.ofFrame(gl);
        // The scene has one too.
        assertEquals(passes + 1, calls.passes().size());
        assertEquals(loads, calls.loads().size());
        assertEquals(0, calls.bytesRead());
    }

    @Test
    void onlyWhatMovedIsDrawnAgain() {
        Film film = new Film(1);
        List<Geometry> cards = IntStream.range(0, 9)
                .mapToObj(i -> film.card(8, ColorRGBA.White, 30 * i, 9, 9, 9))
                .toList();
        film.track(8, 3, 0);
        film.blurred();
        int draws = gl.draws();
        cards.subList(0, 2).forEach(card -> film.slide(card, 5, 0));
        film.blurred();
        assertEquals(draws + 2, gl.draws());
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0", "0.3, 1"})
    void whatMovesUnderAQuarterOfAPixelIsNotDrawnAgain(double pixels, int more) {
        Film film = new Film(1);
        Geometry card = film.card(8, ColorRGBA.White, 150, 80, 20, 20);
        film.track(8, 3, 0);
        film.blurred();
        int draws = gl.draws();
        film.slide(card, 0, pixels);
        film.blurred();
        assertEquals(draws + more, gl.draws());
    }

    @Test
    void anyNumberOfWheelsTakeTheSameFewPasses() {
        Spinners spinners = Spinners.beforeSky(1);
        InstancedNode wheels = new InstancedNode("wheels");
        spinners.stand.attachChild(wheels);
        Geometry model = spinners.disc();
        model.getMaterial().setBoolean("UseInstancing", true);
        int[] fast = {0};
        for (int i = 0; i < 24; i++) {
            int index = i;
            Geometry wheel = (Geometry) model.clone(false).scale(0.2f).move(i % 8 * 30 - 105, (i / 8 - 1) * 30, 0);
            wheels.attachChild(wheel);
            spinners.film.play(time -> wheel.setLocalRotation(
                    Spinners.round(Vector3f.UNIT_Z, (index < fast[0] ? 90 : 3) * Spinners.frames(time))));
        }
        wheels.instance();
        for (int count : new int[] {0, 1, 24}) {
            fast[0] = count;
            spinners.film.blurred();
            spinners.film.shutter.pose().accept(GlWindow.FRAME_SECONDS);
            // The scene and the filter that follows have one each.
            assertEquals(count == 0 ? 8 : 12, GlCalls.ofFrame(gl).passes().size(), count + " wheels");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void nothingIsCompiledWhenThingsStartToMove(int samples) {
        gl = GlWindow.openWithoutShaders();
        Film film = new Film(gl.offScreen(Film.WIDTH, Film.HEIGHT, Format.RGBA16F), samples);
        List<Puppet> runners = crowd(film.view);
        film.blurred();
        int shaders = gl.compiledShaders();
        film.pan(0.02);
        film.blurred();
        runners.forEach(runner -> film.play(runner::run));
        film.slide(film.view.scene(), 5, 0);
        film.play(time -> film.view.scene().setLocalRotation(Spinners.round(Vector3f.UNIT_Z, 3000 * time)));
        film.blurred();
        assertEquals(shaders, gl.compiledShaders());
    }

    @Tag("desktop")
    @Test
    void movingFrameAllocatesNothingMoreThanTheEngineDoes() {
        View view = gl.offScreen(48, 32);
        List<Puppet> runners = crowd(view);
        Quaternion spun = new Quaternion();
        Runnable frame = () -> {
            time += GlWindow.FRAME_SECONDS;
            view.camera().getLocation().x = (float) Math.sin(time);
            view.camera().update();
            view.scene().setLocalTranslation(0, (float) Math.sin(3 * time), 0);
            view.scene().setLocalRotation(spun.fromAngles(0, 0, (float) (90 * time)));
            runners.forEach(runner -> runner.run(time));
            gl.frame(GlWindow.FRAME_SECONDS);
        };
        // The engine allocates for its statistics on every draw.
        gl.renderer().getStatistics().setEnabled(false);
        view.filter(new MotionBlurFilter());
        IntStream.range(0, 30).forEach(i -> frame.run());
        long ours = Allocations.bytesPerRun(frame);
        view.viewPort().clearProcessors();
        view.filter(new PassThroughFilter());
        long engines = Allocations.bytesPerRun(frame);
        assertTrue(ours <= engines, ours + " bytes a frame, against " + engines + " without the blur");
    }

    @Tag("desktop")
    @Test
    void turningRoundAmongRunnersTakesNoMemory() {
        View view = gl.offScreen(48, 32);
        List<Puppet> runners = crowd(view);
        view.filter(new MotionBlurFilter());
        BufferPoolMXBean direct = ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .filter(pool -> pool.getName().equals("direct"))
                .findAny()
                .orElseThrow();
        Runnable round = () -> IntStream.range(0, 12).forEach(i -> {
            view.camera().setRotation(new Quaternion().fromAngles(0, FastMath.TWO_PI * i / 12, 0));
            runners.forEach(runner -> runner.run(i / 60.0));
            gl.frame(GlWindow.FRAME_SECONDS);
        });
        round.run();
        long before = direct.getTotalCapacity();
        round.run();
        assertTrue(direct.getTotalCapacity() <= before, direct.getTotalCapacity() - before + " more bytes");
    }

    /** A rigid card, an instance, a batch, a morph, and runners that need each kind of skinning. */
    private static List<Puppet> crowd(View view) {
        List<Geometry> cards = Stream.generate(() -> Scenes.card(view, ColorRGBA.Red, 1, 1, Vector3f.ZERO))
                .limit(4)
                .toList();
        InstancedNode instances = new InstancedNode("instances");
        BatchNode batch = new BatchNode();
        Stream.of(cards.get(0), cards.get(1), instances, batch).forEach(view.scene()::attachChild);
        MorphTarget target = new MorphTarget();
        target.setBuffer(VertexBuffer.Type.Position, BufferUtils.createFloatBuffer(12));
        cards.get(1).getMesh().addMorphTarget(target);
        cards.get(1).setMorphState(new float[] {1});
        cards.get(1).addControl(new MorphControl());
        cards.get(2).getMaterial().setBoolean("UseInstancing", true);
        instances.attachChild(cards.get(2));
        instances.instance();
        batch.attachChild(cards.get(3));
        batch.batch();
        List<Puppet> runners = Stream.of(0, 0, 70)
                .map(joints -> new Puppet(view.unshaded(ColorRGBA.White), joints))
                .toList();
        runners.get(0).skinning().setHardwareSkinningPreferred(false);
        runners.forEach(runner -> view.scene().attachChild(runner.node()));
        return runners;
    }
}
