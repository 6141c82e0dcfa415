package io.github.jmeblur.internal.lens;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Vector4f;
import io.github.jmeblur.BlurQuality;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LensPlanTest {
    @Property(seed = "10", tries = 2000)
    void buffersFitAndEveryRadiusHasALevel(@ForAll long seed) {
        Random random = new Random(seed);
        int limit = 1024 << random.nextInt(5);
        LensPlan plan = new LensPlan(
                side(random, limit),
                side(random, limit),
                Math.pow(10, random.nextDouble(-1, 7)),
                random.nextInt(3) / 2.0,
                Math.pow(10, random.nextInt(-2, 3)),
                BlurQuality.values()[random.nextInt(3)],
                limit);
        assertTrue(plan.top() < LensPlan.MOST_LEVELS, plan.toString());
        assertTrue(LensPlan.COLUMNS * plan.width(0) <= limit && plan.height(0) <= limit, plan.toString());
        assertTrue(2 * plan.regionWidth(1) <= limit && 2 * plan.regionHeight(1) <= limit, plan.toString());
        for (Field field : Field.BOTH) {
            assertTrue(plan.largestRadius(field) <= plan.largestRadius(field, plan.top(field)), plan.toString());
            for (int level = 0; level <= plan.top(field); level++) {
                assertTrue(
                        plan.largestRadius(field, level) <= LensPlan.TOP_RADIUS * plan.texel(level), plan.toString());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 6, 7, 8, 9})
    void tapsCoverTheAreaOfADiscAndStayWithinTheMargin(int blades) {
        Vector4f[] taps = Aperture.taps(blades);
        for (double radius = 2; radius <= LensPlan.TOP_RADIUS; radius += 0.25) {
            double area = 1;
            for (Vector4f tap : taps) {
                double covered = Math.max(0, Math.min(1, radius - tap.z)) + Math.max(0, Math.min(1, radius - tap.w));
                assertTrue(covered == 0 || Math.max(Math.abs(tap.x), Math.abs(tap.y)) <= LensPlan.margin(1));
                area += covered;
            }
            assertEquals(1, area / (Math.PI * radius * radius), 0.15 / radius, "radius " + radius);
        }
    }

    /** Often at the limit, or at a third or two thirds of it. */
    private static int side(Random random, int limit) {
        return random.nextBoolean()
                ? 1 + random.nextInt(limit)
                : limit * (1 + random.nextInt(3)) / 3 - random.nextInt(60);
    }
}
