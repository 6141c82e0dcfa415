package io.github.jmeblur.internal.zoom;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.jmeblur.BlurQuality;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZoomPlanTest {
    /** Three passes of the most samples must span the path. */
    @ParameterizedTest
    @CsvSource({"LOW, 10, 2, 1600", "MEDIUM, 30, 1, 20000", "HIGH, 100, 1, 20000"})
    void keepsToItsSamplesAndLeavesNoGap(BlurQuality quality, int most, double widestGap, double longest) {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double length = Math.pow(longest, random.nextDouble(-0.5, 1));
            ZoomPlan plan = new ZoomPlan().fit(length, random.nextDouble(5), random.nextInt(1, 4000), quality);
            double teeth =
                    2 * Math.min(Math.floor(length * plan.pairsPerPixel() + plan.leastPairs()), plan.mostPairs());
            assertTrue(teeth <= most, teeth + " teeth for " + length);
            double samples = plan.passes() == 1 ? teeth : Math.pow(teeth, plan.passes() - 1) * (most - 2);
            assertTrue(length / samples <= widestGap, samples + " samples for " + length);
        }
    }
}
