package io.github.jmeblur.internal.gaussian;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.Docs;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.LineProfile;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a still picture cannot show: drift, jumps, and work done again every frame. */
class SteadinessTest {

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"GAUSSIAN, MEDIUM", "GAUSSIAN, HIGH", "BOX, MEDIUM", "BOX, HIGH"})
    void thinLineKeepsItsCentreWhereverItLiesOnTheGrid(BlurKernel kernel, BlurQuality quality) {
        BlurFilter filter = Blurs.inPixels(1);
        filter.setKernel(kernel);
        filter.setQuality(quality);
        Pixels black = TestPictures.column(1001, 3, 0, 0);
        List<Float> sigmas = new ArrayList<>(Blurs.aroundLevelChanges(black, filter, 110));
        sigmas.add(32f);
        View view = Blurs.viewOf(black, Format.RGBA32F, filter);
        for (int at = 480; at < 480 + 33; at++) {
            view.show(TestPictures.column(1001, 3, at, 64));
            for (float sigma : sigmas) {
                filter.setSigma(sigma);
                double limit = Math.max(0.6, Math.min(sigma / 12, 1.6));
                assertEquals(at, LineProfile.acrossColumns(view.render()).centre(), limit, "sigma " + sigma);
            }
        }
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(BlurQuality.class)
    void sweepingSigmaNeverJumps(BlurQuality quality) {
        Pixels picture = TestPictures.detailed(321, 201);
        BlurFilter filter = Blurs.inPixels(0);
        filter.setQuality(quality);
        TreeSet<Float> sigmas = new TreeSet<>(Blurs.aroundLevelChanges(picture, filter, 100));
        DoubleStream.iterate(0.2, sigma -> sigma < 100, sigma -> sigma * 1.09).forEach(s -> sigmas.add((float) s));
        sigmas.add(100f);
        View view = Blurs.viewOf(picture, Format.RGBA8, filter);
        Pixels lastError = difference(view.render(), picture);
        for (float sigma : sigmas) {
            filter.setSigma(sigma);
            Pixels error = difference(view.render(), ExactBlur.gaussian(picture, sigma));
            double jumped = error.errors(lastError)
                    .map(e -> e > 4 - quality.ordinal() ? 1 : 0)
                    .average()
                    .orElseThrow();
            assertTrue(jumped <= 0.001, jumped * 100 + "% jumped at sigma " + sigma);
            lastError = error;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void sweepsCompileNothing(boolean addedEnabled) {
        GlWindow gl = GlWindow.openWithoutShaders();
        View view = gl.offScreen(300, 180).show(TestPictures.detailed(300, 180));
        view.render();
        int withoutBlur = gl.compiledShaders();
        BlurFilter filter = Blurs.inPixels(0);
        filter.setEnabled(addedEnabled);
        view.filter(filter);
        view.render();
        int ahead = gl.compiledShaders();
        assertEquals(Docs.number("performance.md", "compiles (\\d+) shaders"), ahead - withoutBlur);

        filter.setEnabled(true);
        sweep(filter, gl);
        assertEquals(ahead, gl.compiledShaders());

        filter.setTint(new ColorRGBA(0, 0, 0, 0.5f));
        gl.frame(0);
        filter.setNoise(2);
        sweep(filter, gl);
        assertEquals(ahead + 2, gl.compiledShaders(), "with a tint and noise");
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(EdgeMode.class)
    void sweepThroughTheCornersOfLargerBuffersCompilesNothing(EdgeMode edge) {
        GlWindow gl = GlWindow.openWithoutShaders();
        BlurFilter filter = Blurs.streakInPixels(0, 20, 0.5);
        filter.setEdgeMode(edge);
        gl.offScreen(300, 180).show(TestPictures.detailed(300, 180)).filter(filter);
        gl.frame(0);
        int ahead = gl.compiledShaders();
        sweep(filter, gl);
        assertEquals(ahead, gl.compiledShaders());
    }

    private static void sweep(BlurFilter filter, GlWindow gl) {
        gl.discardPixels(true);
        for (float sigma = 0; sigma <= 100; sigma += sigma < 10 ? 0.05f : 0.5f) {
            filter.setSigma(sigma);
            gl.frame(0);
        }
    }

    private static Pixels difference(Pixels a, Pixels b) {
        return new Pixels(a.width(), a.height(), (x, y, c) -> a.at(x, y, c) - b.at(x, y, c));
    }
}
