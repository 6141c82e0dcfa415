package io.github.jmeblur;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.texture.Image.Format;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.internal.engine.Subject;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Fades and freezing, on every filter that has a sigma. */
@Tag("drivers")
class FadeTest {
    private static final String FILTERS = "io.github.jmeblur.internal.engine.Subject#fading";

    @ParameterizedTest
    @MethodSource(FILTERS)
    void fadeIsSmoothIndependentOfFrameRateAndEndsExactly(Subject subject) {
        AbstractBlurFilter slow = subject.blur(3);
        AbstractBlurFilter fast = subject.blur(3);
        slow.fadeTo(17.3f, 1);
        fast.fadeTo(17.3f, 1);
        for (int tenth = 1; tenth < 10; tenth++) {
            slow.preFrame(0.1f);
            for (int i = 0; i < 10; i++) {
                float before = fast.getSigma();
                fast.preFrame(0.01f);
                assertTrue(fast.getSigma() > before && fast.getSigma() < before + 0.25f);
            }
            assertEquals(slow.getSigma(), fast.getSigma(), 1e-4);
            assertTrue(slow.isFading());
        }
        slow.preFrame(0.7f);
        assertEquals(17.3f, slow.getSigma());
        assertFalse(slow.isFading());
    }

    @Test
    void askingInEveryFrameIsTheSameAsAskingOnce() {
        BlurFilter once = new BlurFilter(0);
        BlurFilter always = new BlurFilter(0);
        once.fadeTo(16, 0.4f);
        for (int frame = 0; frame < 60; frame++) {
            always.fadeTo(16, 0.4f);
            assertEquals(once.isFading(), always.isFading());
            once.preFrame(1 / 60f);
            always.preFrame(1 / 60f);
            assertEquals(once.getSigma(), always.getSigma());
        }
        assertEquals(16, always.getSigma());

        always.setSigma(3);
        always.fadeTo(16, 0.4f);
        assertTrue(always.isFading(), "once sigma has moved, it is a new request");
        always.fadeTo(16, 0);
        assertEquals(16, always.getSigma(), "and so is another duration");
    }

    @Test
    void fadeIsRedirectedWithoutAJumpAndCancelledBySetSigma() {
        BlurFilter filter = new BlurFilter(0);
        filter.fadeTo(20, 1);
        filter.preFrame(0.5f);
        filter.fadeTo(2, 1);
        filter.preFrame(0.01f);
        assertEquals(10, filter.getSigma(), 0.01);
        filter.setSigma(5);
        filter.preFrame(0.5f);
        assertEquals(5, filter.getSigma());
        assertFalse(filter.isFading());
        filter.fadeTo(9, 0);
        assertEquals(9, filter.getSigma());
    }

    @ParameterizedTest
    @CsvSource({"-1, 1, sigma", "NaN, 1, sigma", "1001, 1, sigma", "4, -1, seconds", "4, Infinity, seconds"})
    void badFadeIsRefusedAndTheRunningOneCarriesOn(float sigma, float seconds, String named) {
        BlurFilter filter = new BlurFilter(0);
        filter.fadeTo(20, 1);
        assertTrue(assertThrows(IllegalArgumentException.class, () -> filter.fadeTo(sigma, seconds))
                .getMessage()
                .startsWith(named));
        assertThrows(IllegalArgumentException.class, () -> filter.setSigma(-1));
        filter.preFrame(1);
        assertEquals(20, filter.getSigma());
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource(FILTERS)
    void freezeWaitsForTheFadeThenHoldsForOnePassAFrame(Subject subject) {
        Pixels first = TestPictures.detailed(240, 160, 1);
        Pixels second = TestPictures.detailed(240, 160, 2);
        AbstractBlurFilter filter = subject.blur(0);
        View view = Blurs.viewOf(first, Format.RGBA8, filter);
        filter.fadeTo(9, 0.1f);
        filter.setFrozen(true);
        while (filter.isFading()) {
            view.render();
        }
        Pixels held = view.show(second).render();
        subject.assertBlurs(first, held, 9, "frozen after the fade");
        assertEquals(1, Blurs.passesDrawn(view));
        filter.setSaturation(0.5f);
        assertDifferent(held, view.render(), "the look stays live");
        filter.setSaturation(1);
        filter.setFrozen(false);
        subject.assertBlurs(second, view.render(), 9, "thawed");
    }
}
