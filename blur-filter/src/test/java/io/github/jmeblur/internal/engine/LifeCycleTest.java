package io.github.jmeblur.internal.engine;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.AbstractBlurFilter;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.LogRecorder;
import io.github.jmeblur.Matrix;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.TextureBlur;
import io.github.jmeblur.harness.Allocations;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.GpuObjects;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Adding and removing, and what that leaves on the GPU and the heap. */
@Tag("drivers")
class LifeCycleTest {
    private static final String FILTERS = "io.github.jmeblur.internal.engine.Subject#filters";
    private static final int SIZE = 96;
    private static final int CYCLES = Matrix.FULL ? 200 : 20;

    private final Pixels picture = TestPictures.detailed(SIZE * 2, SIZE * 2);

    @ParameterizedTest
    @MethodSource(FILTERS)
    void filterMayComeAndGoBeforeAndAfterInitialisation(Subject subject) {
        View view = GlWindow.open().offScreen(SIZE * 2, SIZE * 2).show(picture);
        Filter filter = subject.filter(5);
        FilterPostProcessor processor = view.filter();
        List<Runnable> offAndOn = List.of(
                () -> processor.removeFilter(filter),
                () -> processor.addFilter(filter),
                () -> filter.setEnabled(false),
                () -> filter.setEnabled(true),
                () -> {
                    filter.setEnabled(false);
                    processor.removeAllFilters();
                },
                () -> {
                    filter.setEnabled(true);
                    processor.addFilter(filter);
                },
                () -> view.viewPort().removeProcessor(processor),
                () -> view.viewPort().addProcessor(processor));
        processor.addFilter(filter);
        offAndOn.forEach(Runnable::run);
        subject.assertBlurs(picture, view.render(), 5, "after changes before the first frame");
        for (int i = 0; i < offAndOn.size(); i += 2) {
            offAndOn.get(i).run();
            assertWithin(0.01, picture, view.render(), subject + " off, step " + i);
            offAndOn.get(i + 1).run();
            subject.assertBlurs(picture, view.render(), 5, "on, step " + i);
        }
    }

    @ParameterizedTest
    @MethodSource(FILTERS)
    void filterDisabledBetweenAddingAndTheFirstFrameShowsTheScene(Subject subject) {
        Filter filter = subject.filter(5);
        View view = Blurs.viewOf(picture, Format.RGBA8, filter);
        filter.setEnabled(false);
        assertWithin(0.01, picture, view.render(), subject + " disabled early");
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource(FILTERS)
    void manyCyclesLeaveAsMuchAsOne(Subject subject) {
        GlWindow gl = GlWindow.openEmpty();
        FilterPostProcessor processor = gl.offScreen(SIZE, SIZE).show(picture).filter(Format.RGBA8, 4);
        GpuObjects before = GpuObjects.count();
        // Held, so that the garbage collector cannot help.
        List<Filter> dropped = new ArrayList<>();
        Runnable cycle = () -> {
            processor.removeAllFilters();
            gl.frame(0);
            // A shorter zoom takes one pass, and no buffer that could leak.
            Filter filter = subject.filter(subject == Subject.ZOOM ? 15 : 5);
            dropped.add(filter);
            processor.addFilter(filter);
            gl.frame(0);
            processor.removeFilter(filter);
            processor.addFilter(filter);
            setFrozen(filter, true);
            gl.frame(0);
        };
        assertSteady(gl, before, cycle);
        processor.removeAllFilters();
        gl.frame(0);
        assertEquals(before, GpuObjects.count(), "a frame after removeAllFilters");
        processor.addFilter(dropped.get(0));
        gl.frame(0);
        processor.removeFilter(dropped.get(0));
        gl.frame(0);
        assertEquals(before, GpuObjects.count(), "once the last is removed");
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource(Subject.DISTINCT)
    void manyResizesLeaveAsMuchAsOne(Subject subject) {
        GlWindow gl = GlWindow.openEmpty();
        View view = gl.onScreen().show(picture);
        GpuObjects before = GpuObjects.count();
        Filter filter = subject.join(view, 5);
        view.filter(Format.RGBA8, 1, filter);
        Random random = new Random(1);
        assertSteady(gl, before, () -> {
            for (int size : new int[] {20 + random.nextInt(60), SIZE}) {
                gl.resize(size, size);
                subject.layOut(view);
                if (filter instanceof AbstractBlurFilter blur) {
                    // A change of look preloads shaders, which must not bring a freed buffer back.
                    blur.setNoise(size == SIZE ? 0 : 1);
                }
                gl.frame(0);
            }
        });
    }

    /** On ES the harness itself allocates, for each call. */
    @Tag("long")
    @Tag("desktop")
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "TRANSLUCENT")
    void steadyFrameAllocatesNothingMoreThanTheEngineDoes(Subject subject) {
        // That subject's own emitter allocates. TranslucentWorkTest measures the filter.
        GlWindow gl = GlWindow.open();
        View view = gl.offScreen(SIZE, SIZE).show(picture);
        view.filter(subject.join(view, 20));
        // The engine allocates for its statistics on every draw.
        gl.renderer().getStatistics().setEnabled(false);
        IntStream.range(0, 30).forEach(frame -> gl.frame(0));
        long ours = Allocations.bytesPerRun(() -> gl.frame(0));
        int panels = view.gui().getQuantity();
        view.gui().detachAllChildren();
        for (int i = 0; i < panels; i++) {
            view.gui().attachChild(Scenes.card(view, ColorRGBA.Red, 9, 9, Vector3f.ZERO));
        }
        view.viewPort().clearProcessors();
        view.filter(new PassThroughFilter());
        long engines = Allocations.bytesPerRun(() -> gl.frame(0));
        assertTrue(ours <= engines, ours + " bytes a frame, against " + engines + " without the blur");
    }

    @ParameterizedTest
    @MethodSource("io.github.jmeblur.internal.engine.Subject#fading")
    void frozenPictureOutlivesItsProcessorButHoldsNothingOnTheGpuMeanwhile(Subject subject) {
        GlWindow gl = GlWindow.openEmpty();
        View view = gl.offScreen(SIZE * 2, SIZE * 2).show(picture);
        GpuObjects before = GpuObjects.count();
        AbstractBlurFilter filter = subject.blur(5);
        filter.setFrozen(true);
        FilterPostProcessor processor = view.filter(Format.RGBA8, 1, filter);
        Pixels held = view.render();
        view.scene().setCullHint(CullHint.Always);

        view.viewPort().removeProcessor(processor);
        gl.frame(0);
        assertEquals(before, GpuObjects.count(), "while it is removed");
        view.viewPort().addProcessor(processor);
        assertIdentical(held, view.render(), subject + " with its processor back");
        processor.removeFilter(filter);
        processor.addFilter(filter);
        assertIdentical(held, view.render(), subject + " back in its processor");
        subject.assertBlurs(picture, held, 5, "frozen");
    }

    static Stream<Arguments> restarts() {
        return Matrix.eachOnce(Subject.distinct().toList(), List.of(0, 1, 2, 3));
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("restarts")
    void freeingJustBeforeOrAfterARestartLogsNothing(Subject subject, int restartAt) {
        GlWindow gl = GlWindow.openEmpty();
        View view = gl.onScreen().show(picture);
        Filter filter = subject.join(view, 5);
        FilterPostProcessor processor = view.filter(Format.RGBA8, 4, filter);
        gl.frame(0);
        setFrozen(filter, true);
        TextureBlur texture = new TextureBlur(gl.assets(), gl.renderManager());
        texture.apply(picture.toTexture(Format.RGBA8, ColorSpace.Linear));
        List<Runnable> steps = new ArrayList<>(List.of(
                () -> {
                    texture.close();
                    if (subject.isFilter()) {
                        setFrozen(filter, false);
                        processor.removeFilter(filter);
                        processor.addFilter(filter);
                        setFrozen(filter, true);
                    }
                },
                () -> gl.frame(0),
                () -> {
                    // Resized straight after a restart, jME 3.10's processor logs for its own buffers.
                    gl.frame(0);
                    gl.resize(view.camera().getWidth() / 2, SIZE);
                }));
        steps.add(restartAt, gl::restart);
        gl.frame(0);
        try (LogRecorder log = new LogRecorder()) {
            steps.forEach(Runnable::run);
            gl.frame(0);
            assertEquals(List.of(), log.messages(), "restart at step " + restartAt);
        }
    }

    private static void setFrozen(Filter filter, boolean frozen) {
        if (filter instanceof AbstractBlurFilter blur) {
            blur.setFrozen(frozen);
        }
    }

    private static void assertSteady(GlWindow gl, GpuObjects before, Runnable cycle) {
        cycle.run();
        // A lens that follows takes turns with two buffers, so it holds all that it needs only from its second frame.
        gl.frame(0);
        GpuObjects afterOne = GpuObjects.count();
        gl.discardPixels(true);
        assertTrue(afterOne.frameBuffers() > before.frameBuffers(), "the count sees our buffers");
        IntStream.range(0, CYCLES).forEach(i -> cycle.run());
        gl.frame(0);
        assertEquals(afterOne, GpuObjects.count());
    }
}
