package io.github.jmeblur.internal.filter;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.post.Filter;
import io.github.jmeblur.AbstractBlurFilter;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.Matrix;
import io.github.jmeblur.harness.GlCalls;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.internal.engine.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A change of settings in play warms up the shaders that it calls for, a few in each frame. */
class WarmUpTest {
    private enum Change {
        TINT(filter -> filter.setTint(ColorRGBA.Red)),
        QUALITY(filter -> filter.setQuality(BlurQuality.HIGH)),
        EDGE(filter -> filter.setEdgeMode(EdgeMode.MIRROR));

        final Consumer<AbstractBlurFilter> apply;

        Change(Consumer<AbstractBlurFilter> apply) {
            this.apply = apply;
        }
    }

    static Stream<Arguments> changes() {
        return Matrix.pairwise(Subject.fading().toList(), List.of(Change.values()));
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("changes")
    void changeAtMostDoublesThePassesAndThenAFadeCompilesNothing(Subject subject, Change change) {
        GlWindow gl = GlWindow.openWithoutShaders();
        AbstractBlurFilter filter = subject.blur(1);
        View view = gl.offScreen(260, 60).show(TestPictures.detailed(260, 60));
        view.filter(filter);
        gl.frame(0);

        change.apply.accept(filter);
        Pixels changed = assertAtMostDoubles(view);
        assertIdentical(changed, view.render(), "during and after the warm-up");

        gl.discardPixels(true);
        int shaders = gl.compiledShaders();
        for (float sigma = 0.3f; sigma < 80; sigma *= 1.15f) {
            filter.setSigma(sigma);
            gl.frame(0);
        }
        assertEquals(shaders, gl.compiledShaders());
    }

    @Test
    void soDoesAFilterThatIsSwitchedOnBeforeOrBehind() {
        List<Filter> filters = List.of(new PassThroughFilter(), Blurs.inPixels(8), new PassThroughFilter());
        filters.forEach(filter -> filter.setEnabled(false));
        View view = GlWindow.open().offScreen(260, 60);
        view.filter(null, 1, filters.toArray(Filter[]::new));
        view.render();
        view.render();
        for (int index : new int[] {1, 2, 0}) {
            filters.get(index).setEnabled(true);
            assertAtMostDoubles(view);
        }
    }

    @Test
    void firstFrameFinishesWhatTheStartCouldNotForesee() {
        View view = GlWindow.open().offScreen(260, 60);
        view.filter(null, 1, Blurs.inPixels(1), Blurs.inPixels(1));
        view.render();
        view.render();
        assertEquals(2 + 2, view.window().draws());
    }

    /** Returns the first frame. */
    private static Pixels assertAtMostDoubles(View view) {
        List<Integer> passes = new ArrayList<>();
        Pixels first = null;
        for (int frame = 0; frame < Blurs.WARM_UP_FRAMES; frame++) {
            // Less the scene's own.
            passes.add(GlCalls.ofFrame(view.window()).passes().size() - 1);
            first = frame == 0 ? view.read() : first;
        }
        assertTrue(Collections.max(passes) <= 2 * Collections.min(passes), "passes in each frame: " + passes);
        return first;
    }
}
