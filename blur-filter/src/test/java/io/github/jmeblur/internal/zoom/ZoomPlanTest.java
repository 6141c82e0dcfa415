package io.github.jmeblur.internal.zoom;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.jmeblur.BlurQuality;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZoomPlanTest {
    /** Three combs of the most teeth must span the path. */
    @ParameterizedTest
    @CsvSource({"LOW, 10, 2, 2000", "MEDIUM, 30, 1.1, 20000", "HIGH, 100, 1, 20000"})
    void keepsToItsSamplesAndLeavesNoGap(BlurQuality quality, int most, double widestGap, double longest) {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double length = Math.pow(longest, random.nextDouble(-0.5, 1));
            ZoomPlan plan = new ZoomPlan().fit(length, random.nextDouble(5), random.nextInt(1, 4000), quality);
            double samples = 1;
            for (int comb = 0; comb < plan.combs(); comb++) {
                double pairs = Math.floor(length * plan.pairsPerPixelOf(comb) + plan.leastPairsOf(comb));
                double teeth = 2 * Math.min(pairs, plan.mostPairs());
                assertTrue(teeth <= most, teeth + " teeth for " + length);
                samples *= teeth;
            }
            assertTrue(length / samples <= widestGap, samples + " samples for " + length);
        }
    }
}
