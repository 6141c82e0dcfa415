package io.github.jmeblur.internal.lens;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.Matrix;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of one small, bright light. */
@ParameterizedClass(name = "{0} samples")
@MethodSource(Matrix.SAMPLES)
class HighlightTest {
    private static final int SIZE = 200;
    private static final double BRIGHTNESS = 200;

    @Parameter
    int samples;

    enum Place {
        BEFORE_THE_SKY,
        ON_A_WALL,
        IN_FRONT
    }

    @ParameterizedTest
    @CsvSource({"3, 0", "4.5, 0", "6, 0", "9, 0", "14, 0", "22, 0", "37, 0", "60, 0", "20, 5", "33, 6", "60, 9"})
    void becomesAnEvenShapeOfTheRightSizeAndEnergy(double radius, int blades) {
        for (Place place : Place.values()) {
            Pixels shape = photograph(radius, blades, place, 0);
            String what = place + ", radius " + radius;
            double energy = shape.mean() * SIZE * SIZE;
            assertEquals(4 * BRIGHTNESS, energy, 0.4 * BRIGHTNESS, "energy " + what);

            double level = energy / (Math.PI * radius * radius);
            double area = shape.map(value -> value > level / 2 ? 1 : 0).mean() * SIZE * SIZE;
            // The tenth is for counting whole pixels. Half size cannot place the edge of so small a disc better than
            // the manual says.
            boolean halved = radius < 6 && (radius > 3 || place != Place.ON_A_WALL);
            assertEquals(radius, Math.sqrt(area / Math.PI), halved ? 0.8 : 0.05 * radius + 0.1, "radius " + what);

            DoubleSummaryStatistics core = IntStream.range(0, SIZE * SIZE)
                    .filter(i -> Math.hypot(i % SIZE - 99.5, i / SIZE - 99.5) < Math.max(1, 0.65 * radius - 2))
                    .mapToDouble(i -> shape.at(i % SIZE, i / SIZE, 0))
                    .summaryStatistics();
            assertTrue(core.getMax() - core.getMin() < 0.25 * core.getAverage(), "evenness " + what + " " + core);
        }
    }

    @Test
    void bladesGiveCorners() {
        Pixels pentagon = photograph(50, 5, Place.ON_A_WALL, 0);
        double level = pentagon.at(100, 100, 0);
        // Its corners are 57 pixels out and its sides 46.
        double up = pentagon.at(100, 149, 0) / level;
        double down = pentagon.at(100, 50, 0) / level;
        assertTrue(up > 0.6 && down < 0.45, up + " toward a corner and " + down + " toward a side");
    }

    /** The light is on a texel of every level, and its top corner on a column. A pip has a dent beside it. */
    @ParameterizedTest
    @ValueSource(doubles = {8, 10, 11, 12, 13, 14, 16, 18, 20, 24, 32, 40})
    void hexagonHasNoPip(double radius) {
        View view = GlWindow.open().offScreen(SIZE, SIZE, Format.RGBA32F);
        ColorRGBA light = ColorRGBA.White.mult((float) (Math.PI * radius * radius / 4));
        Scenes.covering(view, new int[] {96, 96, 2, 2}, 20, view.unshaded(light));
        Scenes.covering(view, new int[] {0, 0, SIZE, SIZE}, 20.01f, view.unshaded(ColorRGBA.Black));
        LensBlurFilter lens = Blurs.lensInPixels(radius, 10);
        lens.setBlades(6);
        view.filter(Format.RGBA16F, samples, lens);
        Pixels hexagon = view.render();

        List<Vector2f> side = IntStream.rangeClosed(0, 20)
                .mapToObj(step -> outlineAt(hexagon, 96.5, Math.toRadians(2 * step)))
                .toList();
        Vector2f corner = side.get(0);
        for (int end = 2; end < side.size(); end++) {
            double slope = (side.get(end).y - corner.y) / side.get(end).x;
            for (Vector2f point : side.subList(1, end)) {
                double dent = corner.y + slope * point.x - point.y;
                assertTrue(dent < 0.2, "a dent of " + dent + " pixels at " + point);
            }
        }
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(doubles = {3, 8, 25, 60})
    void doesNotFlickerAsItMoves(double radius) {
        Pixels first = photograph(radius, 0, Place.BEFORE_THE_SKY, 0);
        for (double shift = 0.25; shift <= 4; shift += 0.25) {
            Pixels moved = photograph(radius, 0, Place.BEFORE_THE_SKY, shift);
            assertEquals(1, moved.mean() / first.mean(), 0.05, "energy at " + shift);
            double centre = (1 - shift % 1) * moved.at(100 + (int) shift, 100, 0)
                    + shift % 1 * moved.at(101 + (int) shift, 100, 0);
            assertEquals(1, centre / first.at(100, 100, 0), radius < 5 ? 0.15 : 0.06, "brightness at " + shift);
        }
    }

    /** Where a shape of brightness 1 falls to a half, from its centre, at an angle clockwise from the top. */
    private static Vector2f outlineAt(Pixels shape, double centre, double angle) {
        Vector2f step = new Vector2f((float) Math.sin(angle), (float) Math.cos(angle)).mult(0.02f);
        Vector2f point = new Vector2f();
        while (shape.between(centre + point.x, centre + point.y, 0) > 0.5) {
            point.addLocal(step);
        }
        return point;
    }

    /** A light of 2 x 2 pixels on black. In front, what lies behind it is in focus. */
    private Pixels photograph(double radius, int blades, Place place, double shift) {
        boolean inFront = place == Place.IN_FRONT;
        View view = GlWindow.open().offScreen(SIZE, SIZE, Format.RGBA32F);
        int left = 99 + (int) shift;
        Pixels light = Pixels.opaque(3, 1, (x, y, c) -> BRIGHTNESS * (x == 0 ? 1 - shift % 1 : x == 1 ? 1 : shift % 1));
        Material glow = view.unshaded(ColorRGBA.White);
        glow.setTexture("ColorMap", light.toTexture());
        Scenes.covering(view, new int[] {left, 99, 3, 2}, inFront ? 5 : 20, glow);
        if (place != Place.BEFORE_THE_SKY) {
            Scenes.covering(view, new int[] {0, 0, SIZE, SIZE}, inFront ? 10 : 20.01f, view.unshaded(ColorRGBA.Black));
        }
        LensBlurFilter lens = Blurs.lensInPixels(inFront ? radius / 2 : radius, 10);
        lens.setBlades(blades);
        view.filter(Format.RGBA16F, samples, lens);
        return view.render();
    }
}
