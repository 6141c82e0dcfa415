package io.github.jmeblur.internal.filter;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.harness.GlCalls;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What freezing reads back, when, and that the picture is safe meanwhile. */
@Tag("drivers")
class FrozenFrameTest {
    /** Three strips, the last a short one. */
    private static final int WIDTH = 900;

    private static final int HEIGHT = 700;
    private static final int FRAMES_TO_COPY = 4;
    private static final Pixels PICTURE = TestPictures.detailed(WIDTH, HEIGHT);
    private static final Pixels GREEN = Pixels.flat(1, 1, ColorRGBA.Green);

    private final GlWindow gl = GlWindow.open();
    private final View view = gl.offScreen(WIDTH, HEIGHT).show(PICTURE);

    /** ES may have to read whole floats. */
    @Tag("long")
    @Tag("desktop")
    @ParameterizedTest
    @CsvSource({"1, 0, 8", "2, 0, 2.1", "8, 0, 0.55", "64, 0, 0.05", "0, 32, 0.7", "2, 32, 0.9"})
    void readsNoMoreThanTheLastPassDoesAndNothingInTheFrameThatFreezes(float sigma, float streak, double mostPerPixel) {
        BlurFilter filter = Blurs.streakInPixels(sigma, streak, 0.5);
        view.filter(filter);
        Pixels live = view.render();
        filter.setFrozen(true);
        assertEquals(0, GlCalls.ofFrame(gl).bytesRead());

        view.show(GREEN);
        long[] bytes = LongStream.range(0, FRAMES_TO_COPY)
                .map(frame -> GlCalls.ofFrame(gl).bytesRead())
                .toArray();
        assertTrue(LongStream.of(bytes).allMatch(read -> read <= 2 << 20), Arrays.toString(bytes));
        assertEquals(0, bytes[FRAMES_TO_COPY - 1]);
        double perPixel = (double) LongStream.of(bytes).sum() / (WIDTH * HEIGHT);
        assertTrue(perPixel > 0 && perPixel <= mostPerPixel, perPixel + " bytes a pixel");
        assertWithin(1.01, live, view.render(), "frozen");
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(EdgeMode.class)
    void frozenAtTheEndOfAFadeItShowsWhatItShowedLive(EdgeMode edge) {
        // A fade leaves buffers that are larger than their pictures.
        BlurFilter filter = Blurs.streakInPixels(0, 60, 0.3);
        filter.setEdgeMode(edge);
        view.filter(filter);
        for (float streak : new float[] {60, 9, 14}) {
            filter.setStreak(streak);
            gl.frame(0);
        }
        Pixels live = view.read();
        filter.setFrozen(true);
        assertWithin(1.01, live, view.render(), "frozen");
    }

    /** The harness's ES contexts go without warning. */
    @Tag("long")
    @Tag("desktop")
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, FRAMES_TO_COPY})
    void survivesARestartInAnyFrame(int framesLater) {
        Pixels held = freeze(framesLater);
        gl.restart();
        assertIdentical(held, view.render(), "after a restart");
    }

    @Tag("long")
    @Tag("desktop")
    @Test
    void survivesARestartThatOnlyForgetsTheObjectsAsOnLwjgl2() {
        try {
            Pixels held = freeze(1);
            gl.renderer().resetGLObjects();
            gl.restart();
            assertIdentical(held, view.render(), "after a restart");
        } finally {
            GlWindow.close();
        }
    }

    @Tag("long")
    @Test
    void contextThatIsLostTakesOnlyAPictureThatIsNotYetCopiedAndAnotherIsFrozen() {
        Pixels held = freeze(FRAMES_TO_COPY);
        gl.loseContext();
        assertIdentical(held, view.render(), "copied in time");

        view.viewPort().clearProcessors();
        view.show(PICTURE);
        freeze(1);
        gl.loseContext();
        view.render();
        assertWithin(
                0.01,
                Pixels.flat(WIDTH, HEIGHT, ColorRGBA.Green),
                view.show(PICTURE).render(),
                "frozen anew");
    }

    @Test
    void survivesItsRemovalBeforeItIsCopied() {
        Pixels held = freeze(1);
        FilterPostProcessor processor =
                (FilterPostProcessor) view.viewPort().getProcessors().get(0);
        Filter filter = processor.getFilterList().get(0);
        processor.removeFilter(filter);
        gl.frame(0);
        processor.addFilter(filter);
        assertIdentical(held, view.render(), "back in its processor");
    }

    @Test
    void thawingBeforeItIsCopiedReadsNothing() {
        BlurFilter filter = Blurs.inPixels(1);
        filter.setFrozen(true);
        view.filter(filter);
        gl.frame(0);
        filter.setFrozen(false);
        assertEquals(0, GlCalls.ofFrame(gl).bytesRead());
    }

    /** Freezes a picture that is kept at full size, and then hides what it was made from. */
    private Pixels freeze(int moreFrames) {
        BlurFilter filter = Blurs.inPixels(1);
        filter.setFrozen(true);
        view.filter(filter);
        Pixels held = view.render();
        view.show(GREEN);
        IntStream.range(0, moreFrames).forEach(frame -> gl.frame(0));
        // As a game's frame ends. After a restart the engine skips a viewport like its last, which suits only this one.
        gl.renderer().setViewPort(0, 0, GlWindow.WIDTH, GlWindow.HEIGHT);
        return held;
    }
}
