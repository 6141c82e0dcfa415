package io.github.jmeblur.internal.translucent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.RenderState.BlendMode;
import com.jme3.post.filters.TranslucentBucketFilter;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.harness.Allocations;
import io.github.jmeblur.harness.GlCalls;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.GpuObjects;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.internal.translucent.Swarm.Kind;
import io.github.jmeblur.internal.translucent.Yard.Blur;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a frame costs, in counts that hold on any GPU. */
class TranslucentWorkTest {
    private GlWindow gl = GlWindow.open();

    @ParameterizedTest
    @CsvSource({"NONE, 1", "NONE, 4", "LENS, 1", "LENS, 4"})
    void emptyBucketCostsNoMoreThanWithTheEnginesFilter(Blur blur, int samples) {
        Yard yard = new Yard(gl.offScreen(64, 48), blur, samples);
        gl.frame(0);
        GlCalls ours = GlCalls.ofFrame(gl);
        int draws = gl.draws();
        yard.processor.removeFilter(yard.filter);
        yard.processor.addFilter(new TranslucentBucketFilter());
        gl.frame(0);
        GlCalls engines = GlCalls.ofFrame(gl);
        assertTrue(ours.passes().size() <= engines.passes().size(), ours.passes() + " against " + engines.passes());
        assertTrue(ours.bytesDrawnTo() <= engines.bytesDrawnTo());
        assertEquals(gl.draws(), draws);
    }

    /** Sprites need the cover's three passes and one onto the picture. */
    @ParameterizedTest
    @CsvSource({"TRIANGLES, 10, 4", "TRIANGLES, 100, 4", "LIT, 10, 31", "LIT, 100, 31"})
    void passesAreBoundedHoweverManyEmittersThereAre(Kind kind, int emitters, int mostPasses) {
        Yard yard = new Yard(gl.offScreen(Yard.WIDTH, Yard.HEIGHT), Blur.BOTH, 1);
        gl.discardPixels(true);
        yard.track(Yard.FOCUS, 8, 0);
        int without = passesOf(yard);
        for (int i = 0; i < emitters; i++) {
            new Swarm(yard, kind, BlendMode.Alpha).add(2 + 30f * i / emitters, 80 + i % 7 * 5, 60, 30, 5, 0);
        }
        int added = passesOf(yard) - without;
        assertTrue(added > 0 && added <= mostPasses, added + " passes");
    }

    @Test
    void panesThatLieApartShareALayer() {
        Yard yard = new Yard(gl.offScreen(Yard.WIDTH, Yard.HEIGHT), Blur.LENS, 1);
        yard.pane(20, BlendMode.Alpha, 10, 50, 10, 10);
        int one = passesOf(yard);
        for (int i = 1; i < 5; i++) {
            yard.pane(20 - 3 * i, BlendMode.Alpha, 10 + 40 * i, 50, 10, 10);
        }
        assertEquals(one, passesOf(yard));
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void noShaderOfOursIsCompiledWhenThingsStartToBlur(int samples) {
        gl = GlWindow.openWithoutShaders();
        Yard yard = new Yard(gl.offScreen(Yard.WIDTH, Yard.HEIGHT, Format.RGBA16F), Blur.NONE, samples);
        FollowingTest.oneOfEach(yard);
        yard.blurred();
        int shaders = gl.compiledShaders();
        yard.lens.setEnabled(true);
        yard.motion.setEnabled(true);
        yard.lens.setBlades(6);
        yard.blurred();
        assertEquals(shaders, gl.compiledShaders());
    }

    @Test
    void paneThatStartsToMoveFindsItsLargeBuffersReady() {
        gl = GlWindow.openEmpty();
        Yard yard = new Yard(gl.offScreen(Yard.WIDTH, Yard.HEIGHT), Blur.MOTION, 1);
        yard.slide(yard.pane(8, BlendMode.Alpha, 50, 30, 60, 60), 10, 0);
        yard.shutter.at(0, Yard.SHUTTER);
        gl.idle();
        GpuObjects resting = GpuObjects.count();
        yard.blurred();
        assertTrue(GpuObjects.count().minus(resting).bytes() < Yard.WIDTH * Yard.HEIGHT);
    }

    @Test
    void frameAllocatesNothingMoreThanTheEngineDoes() {
        Yard yard = new Yard(gl.offScreen(Yard.WIDTH, Yard.HEIGHT), Blur.BOTH, 1);
        gl.discardPixels(true);
        FollowingTest.oneOfEach(yard);
        int[] frames = {0};
        Runnable frame = () -> {
            yard.shutter.pose().accept(frames[0]++ % 2 * Yard.SHUTTER);
            gl.frame(Yard.SHUTTER);
        };
        // The engine allocates for its statistics on every draw.
        gl.renderer().getStatistics().setEnabled(false);
        IntStream.range(0, 30).forEach(i -> frame.run());
        long ours = Allocations.bytesPerRun(frame);
        yard.view.viewPort().clearProcessors();
        yard.view.filter(new PassThroughFilter(), new PassThroughFilter(), new TranslucentBucketFilter());
        long engines = Allocations.bytesPerRun(frame);
        assertTrue(ours <= engines, ours + " bytes a frame, against " + engines);
    }

    private int passesOf(Yard yard) {
        yard.shutter.at(-2 * Yard.SHUTTER, Yard.SHUTTER);
        yard.shutter.at(-Yard.SHUTTER, Yard.SHUTTER);
        yard.shutter.pose().accept(0);
        return GlCalls.during(gl, () -> gl.frame(Yard.SHUTTER)).passes().size();
    }
}
