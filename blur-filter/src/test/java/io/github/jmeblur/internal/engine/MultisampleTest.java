package io.github.jmeblur.internal.engine;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.renderer.Caps;
import com.jme3.system.JmeVersion;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.Matrix;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.harness.WindowFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Multisampling in the processor and in the window. */
@Tag("drivers")
class MultisampleTest {
    static Stream<Arguments> places() {
        return Matrix.pairwise(Subject.distinct().toList(), List.of(0, 1, 2), List.of(2, 4));
    }

    @ParameterizedTest
    @MethodSource("places")
    void blurMayBeFirstInTheMiddleOrLast(Subject subject, int place, int samples) {
        Filter[] chain = {new PassThroughFilter(), new PassThroughFilter(), new PassThroughFilter()};
        // A driver may give more samples than asked for. The engine's shaders then skip some; a copy uses all.
        Pixels sharp = sharp(
                place == 0 && subject.isFilter() ? GlWindow.open().samplesGivenFor(samples) : samples,
                new PassThroughFilter());
        View view = Scenes.shapes(GlWindow.open().offScreen(280, 200));
        chain[place] = subject.join(view, 5);
        view.filter(Format.RGBA16F, samples, chain);
        subject.assertBlursMultisampled(sharp, view.render(), 5, samples + " samples, place " + place);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"4, false", "4, true", "0, true", "0, false"})
    void panelNeedsNoProcessorInAnyWindow(int samples, boolean gamma) {
        View view = Scenes.shapes(GlWindow.open(WindowFormat.of(samples, gamma)).onScreen());
        Pixels sharp = view.render();
        Subject.PANEL.join(view, 9);
        Subject.PANEL.assertBlurs(
                gamma ? sharp.toLinear() : sharp,
                view.render(),
                9,
                exact -> gamma ? exact.toSrgb() : exact,
                "window " + samples + " " + gamma);
    }

    @Test
    void sharpPixelsKeepTheirAntialiasing() {
        Pixels resolved = sharp(4, new BlurFilter(0));
        assertWithin(1.01, sharp(4, new PassThroughFilter()), resolved, "resolved");
        assertDifferent(sharp(1, new PassThroughFilter()), resolved, "multisampling has an effect");
    }

    /** As jME 3.9 does where a driver does not list the old extension, such as macOS's. */
    @ParameterizedTest
    @EnumSource(names = {"LENS_AND_CARD", "MOTION_AND_CARD"})
    void samplesThatTheEngineDidNotGiveDoNotCount(Subject subject) {
        assumeFalse(JmeVersion.VERSION_NUMBER.matches("3\\.[5-8]\\..*"), "An older engine throws, with any filter");
        Pixels single = framed(subject, 1, 1);
        Set<Caps> caps = GlWindow.open().renderer().getCaps();
        assertTrue(caps.remove(Caps.FrameBufferMultisample));
        try {
            assertIdentical(single, framed(subject, 4, 4), subject + " with one sample for four");
        } finally {
            caps.add(Caps.FrameBufferMultisample);
        }
    }

    /** A running processor keeps its buffers until it is resized. */
    @Tag("long")
    @ParameterizedTest
    @EnumSource(names = {"LENS_AND_CARD", "MOTION_AND_CARD"})
    void samplesThatWereAskedForTooLateDoNotCount(Subject subject) {
        assertIdentical(framed(subject, 1, 1), framed(subject, 1, 4), subject + " with four asked for late");
        assertIdentical(framed(subject, 4, 4), framed(subject, 4, 1), subject + " with one asked for late");
    }

    /** The subject joins a running processor, which has been given a second number of samples. */
    private static Pixels framed(Subject subject, int atFirst, int later) {
        View view = Scenes.shapes(GlWindow.open().offScreen(280, 200));
        FilterPostProcessor processor = view.filter(Format.RGBA16F, atFirst, new PassThroughFilter());
        view.render();
        processor.setNumSamples(later);
        processor.addFilter(subject.join(view, 5));
        return view.render();
    }

    private static Pixels sharp(int samples, Filter resolver) {
        View view = Scenes.shapes(GlWindow.open().offScreen(280, 200));
        view.filter(Format.RGBA16F, samples, resolver);
        return view.render();
    }
}
