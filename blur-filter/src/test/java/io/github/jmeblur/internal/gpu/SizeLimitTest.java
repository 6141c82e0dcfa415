package io.github.jmeblur.internal.gpu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.focus.AtlasLayout;
import io.github.jmeblur.internal.focus.FocusPlan;
import io.github.jmeblur.internal.gaussian.BlurPlan;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gaussian.BlurStep;
import io.github.jmeblur.internal.gaussian.GaussianPlan;
import io.github.jmeblur.internal.gaussian.Grid;
import io.github.jmeblur.internal.gaussian.Step;
import io.github.jmeblur.internal.gaussian.StreakGrid;
import io.github.jmeblur.internal.gaussian.StreakStep;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** No planner asks for a buffer that the driver cannot make, even for a picture that is itself at the limit. */
class SizeLimitTest {

    @Property(seed = "8", tries = 4000)
    void uniformBlursAndStreaksFit(@ForAll long seed) {
        BlurSpec spec = spec(new Random(seed), true);
        StreakGrid grid = StreakGrid.of(Grid.full(spec.width(), spec.height()));
        for (Step step : GaussianPlan.of(spec).steps()) {
            if (step instanceof StreakStep streak) {
                assertEquals(grid, streak.source());
                grid = streak.target();
            } else {
                grid = StreakGrid.of(((BlurStep) step).target());
            }
            assertFits(spec, step.targetWidth(), step.targetHeight());
        }
    }

    @Property(seed = "9", tries = 1500)
    void focusLevelsFitTheirAtlasSideBySide(@ForAll long seed) {
        Random random = new Random(seed);
        BlurSpec spec = spec(random, false);
        FocusPlan plan = FocusPlan.of(spec);
        plan.levels().forEach(level -> assertFits(spec, level.plan()));
        AtlasLayout layout = AtlasLayout.ofWhole(plan);
        assertSideBySide(plan, layout);

        // Glass keeps only a part of each.
        for (int i = 0; i < plan.levels().size(); i++) {
            Area window = layout.window(i);
            window.narrow(random.nextInt(window.right), random.nextInt(window.top), window.right, window.top);
        }
        layout.pack(plan);
        assertSideBySide(plan, layout);
    }

    private static void assertSideBySide(FocusPlan plan, AtlasLayout layout) {
        assertFits(plan.spec(), layout.width(), layout.height());
        List<Rectangle> taken = new ArrayList<>();
        for (int i = 0; i < plan.levels().size(); i++) {
            Area window = layout.window(i);
            Rectangle place = new Rectangle(
                    layout.left(i) + window.left, layout.bottom(i) + window.bottom, window.width(), window.height());
            assertTrue(new Rectangle(layout.width(), layout.height()).contains(place), plan.spec()::toString);
            assertTrue(taken.stream().noneMatch(place::intersects), plan.spec()::toString);
            taken.add(place);
        }
    }

    /** Only a uniform blur has a choice of method and streak. */
    private static BlurSpec spec(Random random, boolean uniform) {
        int limit = 1024 << random.nextInt(5);
        return new BlurSpec(
                side(random, limit),
                side(random, limit),
                random.nextInt(8) == 0 ? 0 : Math.pow(10, random.nextDouble(-1, 4)),
                BlurKernel.values()[random.nextInt(2)],
                BlurQuality.values()[random.nextInt(3)],
                uniform ? BlurMethod.values()[random.nextInt(3)] : BlurMethod.AUTO,
                EdgeMode.values()[random.nextInt(3)],
                uniform && random.nextInt(4) > 0 ? Math.pow(10, random.nextDouble(-1, 4)) : 0,
                random.nextInt(16) * Math.PI / 8,
                limit);
    }

    private static int side(Random random, int limit) {
        return random.nextBoolean() ? limit - random.nextInt(3) : 1 + random.nextInt(limit);
    }

    private static void assertFits(BlurSpec spec, BlurPlan plan) {
        plan.passes()
                .forEach(pass ->
                        assertFits(spec, pass.target().width(), pass.target().height()));
    }

    private static void assertFits(BlurSpec spec, int width, int height) {
        assertTrue(Math.max(width, height) <= spec.sizeLimit(), () -> width + " x " + height + " for " + spec);
    }
}
