package io.github.jmeblur.internal.engine;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.jmeblur.LogRecorder;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.GpuObjects;
import io.github.jmeblur.harness.Pixels;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Thousands of small frames in which everything happens at random, counted by the driver. */
@Tag("long")
class SoakTest {
    private static final int FRAMES = 1500;
    private static final int REST = 120;

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void memoryStaysBoundedAndAllComesBack(long seed) {
        GlWindow.close();
        GlWindow gl = GlWindow.open();
        try (LogRecorder log = new LogRecorder()) {
            SoakGame game = new SoakGame(gl, new Random(seed));
            game.settle();
            frames(game, REST + 1);
            // Every effect is on, in the largest window, and weak enough to need its largest buffers.
            GpuObjects fresh = GpuObjects.count();
            Pixels picture = game.picture();

            int made = 0;
            for (int frame = 0; frame < FRAMES; frame++) {
                game.change();
                game.frame();
                made += gl.newFrameBuffers();
                GpuObjects held = GpuObjects.count();
                assertTrue(
                        held.frameBuffers() <= 2 * fresh.frameBuffers() && held.bytes() <= 2 * fresh.bytes(),
                        held + " at " + frame);
            }
            assertTrue(made < 2 * FRAMES, made + " buffers were made");

            game.settle();
            frames(game, REST + 1);
            assertEquals(fresh, GpuObjects.count(), "at rest");
            assertIdentical(picture, game.picture(), "after the soak");

            game.hideAll();
            frames(game, REST);
            assertEquals(new GpuObjects(0, 0, 0), GpuObjects.count(), "with nothing drawn");
            assertEquals(List.of(), log.messages());
        } finally {
            GlWindow.close();
        }
    }

    private static void frames(SoakGame game, int count) {
        IntStream.range(0, count).forEach(frame -> game.frame());
    }
}
