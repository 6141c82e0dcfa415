package io.github.jmeblur.internal.engine;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.jmeblur.LogRecorder;
import io.github.jmeblur.Matrix;
import io.github.jmeblur.harness.GlCalls;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.GpuObjects;
import io.github.jmeblur.harness.Pixels;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Many small frames in which everything happens at random, counted by the driver. */
@Tag("long")
@Tag("drivers")
class SoakTest {
    private static final int FRAMES = Matrix.FULL ? 1500 : 600;
    private static final int FOUR_SECONDS = 240;

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Matrix.FULL ? 3 : 1);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void memoryStaysBoundedAndAllComesBack(long seed) {
        GlWindow gl = GlWindow.openEmpty();
        try (LogRecorder log = new LogRecorder()) {
            SoakGame game = new SoakGame(gl, new Random(seed));
            game.settle();
            rest(game);
            GpuObjects fresh = GpuObjects.count();
            Pixels picture = game.picture();
            long[] needs = new long[FOUR_SECONDS];
            int made = 0;
            for (int frame = 0; frame < FRAMES; frame++) {
                game.change();
                needs[frame % FOUR_SECONDS] = GlCalls.during(gl, game::frame).bytesDrawnTo();
                made += gl.newFrameBuffers();
                long most = 2 * LongStream.of(needs).max().orElseThrow() + SoakGame.BYTES_OUTSIDE_THE_POOL;
                GpuObjects held = GpuObjects.count();
                assertTrue(
                        held.bytes() <= most && held.frameBuffers() <= 4 * fresh.frameBuffers(),
                        held + " at " + frame + ", against " + most + " bytes and at first " + fresh);
            }
            assertTrue(made < 2 * FRAMES, made + " buffers were made");

            game.settle();
            rest(game);
            assertEquals(fresh, GpuObjects.count(), "at rest");
            assertIdentical(picture, game.picture(), "after the soak");

            game.hideAll();
            rest(game);
            assertEquals(new GpuObjects(0, 0, 0), GpuObjects.count(), "with nothing drawn");
            assertEquals(List.of(), log.messages());
        } finally {
            gl.renderManager().setRenderFilter(null);
        }
    }

    private static void rest(SoakGame game) {
        IntStream.rangeClosed(0, FOUR_SECONDS).forEach(frame -> game.frame());
    }
}
