package io.github.jmeblur.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.texture.Image.Format;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A comparison is fair only at the same strength. */
class KawaseFilterTest {
    @ParameterizedTest
    @ValueSource(floats = {2, 8, 32})
    void spreadsALineAsFarAsItsSigma(float sigma) {
        double variance = 0;
        for (int at = 500; at < 516; at += 5) {
            int line = at;
            View view =
                    GlWindow.open().offScreen(1024, 64, Format.RGBA16F).show(TestPictures.column(1024, 64, line, 100));
            view.filter(new KawaseFilter(sigma));
            Pixels seen = view.render();
            variance += Pixels.opaque(1024, 64, (x, y, c) -> seen.at(x, y, c) * (x - line) * (x - line))
                            .mean()
                    / seen.mean()
                    / 4;
        }
        assertEquals(sigma, Math.sqrt(variance), 0.07 * sigma);
    }
}
