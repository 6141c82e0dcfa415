package io.github.jmeblur.internal.glow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.internal.gaussian.DownsampleKernel;
import io.github.jmeblur.internal.gaussian.Grid;
import io.github.jmeblur.internal.glow.GlowPlan.Gaussian;
import io.github.jmeblur.internal.glow.GlowStep.Tap;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The maths of a glow's passes. */
class GlowPlanTest {
    @Test
    void trimmedTentKeepsEachPixelsEnergyAndCentre() {
        List<Tap> taps = GlowStep.pixelByPixel(Grid.full(8, 8), new Grid(8, 8, 4, 0), DownsampleKernel.TENT_4)
                .taps();
        assertEquals(52, taps.size());
        for (int place = 0; place < 16; place++) {
            double x = place % 4 + 0.5;
            double y = place / 4 + 0.5;
            List<Tap> reading = taps.stream()
                    .filter(tap -> (tap.x() - x) % 4 == 0 && (tap.y() - y) % 4 == 0)
                    .toList();
            assertEquals(1.0 / 16, sum(reading, tap -> 1), 1e-12);
            assertEquals(0, sum(reading, Tap::x), 1e-12);
            assertEquals(0, sum(reading, Tap::y), 1e-12);
        }
    }

    @Test
    void anyPlanFitsItsShaderAndTheDriver() {
        Random random = new Random(1);
        for (int i = 0; i < 1500; i++) {
            int width = (int) Math.pow(4096, random.nextDouble());
            int height = (int) Math.pow(4096, random.nextDouble());
            double sigma = Math.pow(4000, random.nextDouble()) - 1;
            double spread = i % 7 == 0 ? 0 : Math.exp(2 * random.nextGaussian());
            int limit = i % 2 == 0 ? Math.max(width, height) : 4096;
            GlowSpec spec = new GlowSpec(width, height, sigma, spread, BlurQuality.values()[i % 3], limit);
            GlowPlan plan = GlowPlanner.plan(spec);
            assertEquals(
                    1, plan.gaussians().stream().mapToDouble(Gaussian::weight).sum(), 1e-9, spec.toString());
            for (Gaussian gaussian : plan.gaussians()) {
                GlowStep step = gaussian.blur();
                assertTrue(step.taps().size() <= GlowPlanner.MOST_TAPS, spec.toString());
                assertEquals(1, sum(step.taps(), tap -> 1), 1e-9, spec.toString());
                assertTrue(Math.max(step.source().width(), step.source().height()) <= limit, spec.toString());
            }
        }
    }

    private static double sum(List<Tap> taps, ToDoubleFunction<Tap> value) {
        return taps.stream()
                .mapToDouble(tap -> tap.weight() * value.applyAsDouble(tap))
                .sum();
    }
}
