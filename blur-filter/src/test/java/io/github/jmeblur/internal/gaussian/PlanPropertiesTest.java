package io.github.jmeblur.internal.gaussian;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.EdgeMode;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** The planner, with no GPU. */
class PlanPropertiesTest {

    @Provide
    Arbitrary<BlurSpec> specs() {
        Arbitrary<Integer> sizes = Arbitraries.integers().between(1, 8192);
        Arbitrary<Double> sigmas = Arbitraries.integers()
                .between(-300, 700)
                .withDistribution(net.jqwik.api.RandomDistribution.uniform())
                .map(exponent -> exponent == -300 ? 0 : Math.pow(10, exponent / 100.0));
        return Combinators.combine(
                        sizes,
                        sizes,
                        sigmas,
                        Arbitraries.of(BlurKernel.class),
                        Arbitraries.of(BlurQuality.class),
                        Arbitraries.of(BlurMethod.class),
                        Arbitraries.of(EdgeMode.class))
                .as(Blurs::spec);
    }

    @Property(seed = "1", tries = 3000)
    void weightsSumToOneAndAreSymmetric(@ForAll("specs") BlurSpec spec) {
        for (BlurStep pass : BlurPlanner.plan(spec).passes()) {
            int last = pass.samples() - 1;
            assertEquals(
                    1, IntStream.rangeClosed(0, last).mapToDouble(pass::weight).sum(), 1e-9);
            for (int i = 0; i <= last; i++) {
                assertTrue(pass.weight(i) >= 0);
                assertEquals(pass.weight(i), pass.weight(last - i), 1e-12);
                assertEquals(pass.offsetX(i), -pass.offsetX(last - i), 1e-6);
                assertEquals(pass.offsetY(i), -pass.offsetY(last - i), 1e-6);
            }
        }
    }

    @Property(seed = "2", tries = 3000)
    void noPassExceedsItsQualitysSamples(@ForAll("specs") BlurSpec spec) {
        int limit = new int[] {10, 30, 100}[spec.quality().ordinal()];
        GaussianPlan.of(spec).steps().forEach(pass -> assertTrue(pass.samples() <= limit));
    }

    @Property(seed = "3", tries = 3000)
    void passesLeadFromThePictureBackToIt(@ForAll("specs") BlurSpec spec) {
        Grid picture = Grid.full(spec.width(), spec.height());
        Grid grid = picture;
        for (Step step : GaussianPlan.of(spec).steps()) {
            BlurStep pass = (BlurStep) step;
            assertEquals(grid, pass.source());
            grid = pass.target();
            assertTrue(grid.toPixels(grid.width() - grid.margin()) >= spec.width(), "sizes round up");
            assertTrue(grid.width() <= Math.max(spec.width() + 256, 1200), "margins stay small");
        }
        assertEquals(picture, grid);
    }

    @Property(seed = "7", tries = 3000)
    void streaksKeepToTheirQualitysSamplesAndToModestBuffers(@ForAll("specs") BlurSpec round, @ForAll long seed) {
        Random random = new Random(seed);
        BlurSpec spec = new BlurSpec(
                round.width(),
                round.height(),
                round.sigma(),
                round.kernel(),
                round.quality(),
                round.method(),
                round.edge(),
                Math.pow(10, random.nextDouble(-2, 4)),
                random.nextInt(16) * Math.PI / 8,
                Integer.MAX_VALUE);
        StreakGrid picture = StreakGrid.of(Grid.full(spec.width(), spec.height()));
        StreakGrid grid = picture;
        for (Step step : GaussianPlan.of(spec).steps()) {
            if (step instanceof BlurStep blur) {
                assertEquals(grid, StreakGrid.of(blur.source()));
                grid = StreakGrid.of(blur.target());
            } else if (step instanceof StreakStep streak) {
                assertEquals(grid, streak.source());
                grid = streak.target();
                assertTrue(streak.width() > 0 && Double.isFinite(streak.width()), step::toString);
            }
            assertTrue(step.samples() <= new int[] {10, 30, 100}[spec.quality().ordinal()], step::toString);
            assertTrue(
                    step.targetWidth() <= 2 * spec.width() + 2400 && step.targetHeight() <= 2 * spec.height() + 2400,
                    step::toString);
        }
        assertEquals(picture, grid);
    }

    @Property(seed = "4")
    void mergedSamplesEqualTheFullKernel(
            @ForAll BlurKernel kernel, @ForAll @IntRange(min = 1, max = 99) int radius, @ForAll long seed) {
        Random random = new Random(seed);
        double[] side = Kernels.side(kernel, 0.1 + random.nextDouble() * radius, radius);
        double[] texels = random.doubles(2L * radius + 2).toArray();
        double full = IntStream.rangeClosed(-radius, radius)
                .mapToDouble(i -> side[Math.abs(i)] * texels[radius + i])
                .sum();
        Taps taps = Taps.merged(side);
        double merged = 0;
        for (int i = 0; i < taps.count(); i++) {
            double position = radius + taps.offset(i);
            int below = (int) position;
            merged += taps.weight(i) * (texels[below] + (position - below) * (texels[below + 1] - texels[below]));
        }
        assertEquals(radius + 1, taps.count());
        assertEquals(full, merged, 1e-12);
    }

    @Property(seed = "5")
    void lowNeverTouchesMoreTexelsThanMedium(@ForAll @IntRange(min = 1, max = 10_000) int tenths) {
        assertTrue(touched(tenths / 10.0, BlurQuality.LOW) <= touched(tenths / 10.0, BlurQuality.MEDIUM) * 1.001);
    }

    /** Texels read and written. */
    private static double touched(double sigma, BlurQuality quality) {
        return BlurPlanner.plan(
                        Blurs.spec(1920, 1080, sigma, BlurKernel.GAUSSIAN, quality, BlurMethod.AUTO, EdgeMode.CLAMP))
                .passes()
                .stream()
                .mapToDouble(pass -> (pass.samples() + 1.0)
                        * pass.target().width()
                        * pass.target().height())
                .sum();
    }
}
