package io.github.jmeblur.internal.gpu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The memory rule, with no GPU. */
class BufferPoolTest {
    private static final float FRAME = 1 / 60f;

    private final BufferPool pool = new BufferPool();
    private final Object lens = new Object();
    private final Object glass = new Object();

    @Test
    void effectsThatRunInTurnShareABufferAndOthersDoNot() {
        RenderTarget first = take(lens, 100);
        assertNotSame(first, take(glass, 100));
        pool.giveBack(first.image());
        assertSame(first, take(glass, 100));
    }

    @Test
    void whatIsNotGivenBackIsFreeInTheNextFrame() {
        RenderTarget forgotten = take(lens, 100);
        endFrame(FRAME);
        assertSame(forgotten, take(glass, 100));
    }

    @ParameterizedTest
    @CsvSource({"0.016666668, 240", "0.5, 8", "0.001, 960", "0, 960", "-1, 960", "NaN, 960"})
    void unusedBufferIsFreedAfterFourSecondsEvenInAPausedGame(float seconds, int frames) {
        take(lens, 100);
        for (int frame = 1; frame < frames; frame++) {
            endFrame(seconds);
        }
        assertEquals(bytes(100), pool.bytes());
        endFrame(seconds);
        assertEquals(0, pool.bytes());
    }

    @Test
    void oneLongFrameFreesNothingThatItUsed() {
        RenderTarget used = take(lens, 100);
        endFrame(30);
        assertSame(used, take(lens, 100));
    }

    @Test
    void releaseFreesWhatNoOtherEffectHasHad() {
        pool.giveBack(take(lens, 100).image());
        take(lens, 50);
        take(glass, 100);
        pool.release(lens);
        assertEquals(bytes(100), pool.bytes());
        pool.release(glass);
        assertEquals(0, pool.bytes());
    }

    @Test
    void onlyADoubledBufferStandsInAndNotForEver() {
        RenderTarget doubled = take(lens, 200);
        take(lens, 150);
        endFrame(FRAME);
        assertSame(doubled, takeOrLarger(100));
        assertEquals(100, takeOrLarger(100).image().getWidth());

        pool.release(lens);
        take(lens, 200);
        for (int frame = 0; frame < 250; frame++) {
            endFrame(FRAME);
            takeOrLarger(100);
        }
        assertEquals(bytes(100), pool.bytes());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void neverHoldsOverTwiceTheDearestFrameOfFourSecondsNorHandsOutABufferTwice(long seed) {
        Random random = new Random(seed);
        List<Long> needs = new ArrayList<>();
        for (int frame = 0; frame < 1500; frame++) {
            // Dear times and cheap ones, each longer than the pool remembers.
            int largest = frame / 400 % 2 == 0 ? 1000 : 300;
            Set<RenderTarget> used = new HashSet<>();
            List<RenderTarget> held = new ArrayList<>();
            needs.add(0L);
            for (int pass = random.nextInt(6); pass > 0; pass--) {
                RenderTarget target = take(random.nextBoolean() ? lens : glass, largest - 10 * random.nextInt(20));
                assertTrue(!held.contains(target));
                held.add(target);
                needs.set(frame, needs.get(frame) + (used.add(target) ? 4 * target.texels() : 0));
                if (random.nextBoolean()) {
                    pool.giveBack(held.remove(0).image());
                }
                long dearest = needs.subList(Math.max(0, frame - 239), frame + 1).stream()
                        .reduce(0L, Math::max);
                assertTrue(pool.bytes() <= 2 * dearest, pool.bytes() + " for " + dearest + " in frame " + frame);
            }
            endFrame(FRAME);
        }
    }

    private RenderTarget take(Object user, int side) {
        return pool.take(user, "Test", side, side, Format.RGBA8, ColorSpace.Linear, false);
    }

    private RenderTarget takeOrLarger(int side) {
        return pool.take(lens, "Test", side, side, Format.RGBA8, ColorSpace.Linear, true);
    }

    private void endFrame(float seconds) {
        pool.endFrame(FrameClock.nanosOf(seconds));
    }

    private static long bytes(int side) {
        return 4L * side * side;
    }
}
