package io.github.jmeblur.internal.lens;

import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static io.github.jmeblur.harness.PictureAssertions.assertWorstPatch;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.Matrix;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A black wall before white, at every radius where one layer hands it to the next. */
@ParameterizedClass(name = "{0}, {1} samples")
@MethodSource("qualitiesAndSamples")
class HandOverTest {
    private static final int WIDTH = 256;
    private static final int HEIGHT = 16;
    private static final float FOCUS = 5;

    /** On no block's border. The wall lies to its right. */
    private static final int EDGE = 125;

    /** It takes in the hand-overs to level 3 at MEDIUM. */
    private static final double LARGEST_RADIUS = 60;

    private static final int STEPS = 12;

    private final View view = GlWindow.open().offScreen(WIDTH, HEIGHT, Format.RGBA16F);

    @Parameter(0)
    BlurQuality quality;

    @Parameter(1)
    int samples;

    enum Background {
        /** So close behind that it shares the wall's layer. */
        CLOSE,
        /** Its discs reach far into the wall. */
        SKY
    }

    static Stream<Arguments> qualitiesAndSamples() {
        return Matrix.eachOnce(List.of(BlurQuality.values()), List.of(1, 4));
    }

    @ParameterizedTest
    @EnumSource(Background.class)
    void wallStaysOpaqueAndItsEdgeIsThatOfADisc(Background background) {
        view.viewPort().setBackgroundColor(ColorRGBA.White);
        LensBlurFilter lens = addLens();
        for (double radius : radiiOfHandOvers()) {
            double atInfinity = Math.max(16, 2 * Math.abs(radius));
            lens.setSigma((float) atInfinity / 2);
            view.scene().detachAllChildren();
            cover(EDGE, radius, atInfinity, ColorRGBA.Black);
            if (background == Background.CLOSE) {
                cover(-WIDTH, radius + Math.max(2, 0.6 * Math.abs(radius)), atInfinity, ColorRGBA.White);
            }
            Pixels actual = view.render();
            String what = "%s at radius %.2f before %s".formatted(quality, radius, background);

            // Coarse texels soften an edge, by a share of the radius.
            int inside = EDGE + (int) Math.ceil(1.6 * Math.abs(radius)) + 2 * plan().block();
            Pixels black = Pixels.flat(WIDTH - inside, HEIGHT, ColorRGBA.Black);
            assertWithin(1, black, actual.crop(inside, 0, WIDTH - inside, HEIGHT), "inside, " + what);
            assertWorstPatch(mostAtEdge(radius), edgeThroughDisc(Math.abs(radius)), actual, "edge, " + what);
        }
    }

    /** Its corners have the sky on two sides. */
    @Tag("long")
    @Test
    void squareNearTheFocusIsBlackEightPixelsInside() {
        View square = GlWindow.open().offScreen(96, 96, Format.RGBA16F);
        square.viewPort().setBackgroundColor(ColorRGBA.White);
        LensBlurFilter lens = Blurs.lensInPixels(8, FOCUS);
        lens.setQuality(quality);
        square.filter(Format.RGBA16F, samples, lens);
        for (int step = 0; step <= 40; step++) {
            float distance = 4 + 0.05f * step;
            Geometry card =
                    Scenes.covering(square, new int[] {21, 21, 54, 54}, distance, square.unshaded(ColorRGBA.Black));
            Pixels middle = square.render().crop(29, 29, 38, 38);
            assertWithin(0.5, Pixels.flat(38, 38, ColorRGBA.Black), middle, quality + " at distance " + distance);
            card.removeFromParent();
        }
    }

    private LensBlurFilter addLens() {
        LensBlurFilter lens = Blurs.lensInPixels(0, FOCUS);
        lens.setQuality(quality);
        view.filter(Format.RGBA16F, samples, lens);
        return lens;
    }

    /** Past level 1 an edge has a tail of some 3%, which nothing shows as much as black does. */
    private double mostAtEdge(double radius) {
        boolean coarse = Math.abs(radius) > plan().takesOverFrom(radius < 0 ? Field.NEAR : Field.FAR, 2);
        return switch (quality) {
            case LOW -> coarse ? 56 : 42;
            case MEDIUM -> coarse ? 50 : 28;
            case HIGH -> coarse ? 50 : 16;
        };
    }

    private LensPlan plan() {
        return new LensPlan(WIDTH, HEIGHT, LARGEST_RADIUS, 1, 1, quality, Integer.MAX_VALUE);
    }

    /** Negative in front. They come from the plan, so that they follow it if it is tuned. */
    private double[] radiiOfHandOvers() {
        LensPlan plan = plan();
        DoubleStream radii = across(plan.showsFarFieldFrom(), plan.showsFarFieldBy());
        for (Field field : Field.BOTH) {
            for (int level = 0; plan.takesOverBy(field, level) <= LARGEST_RADIUS; level++) {
                int sign = field == Field.NEAR ? -1 : 1;
                radii = DoubleStream.concat(
                        radii, across(sign * plan.takesOverFrom(field, level), sign * plan.takesOverBy(field, level)));
            }
        }
        return radii.toArray();
    }

    /** From a step before to a step after. */
    private static DoubleStream across(double from, double to) {
        return IntStream.rangeClosed(-1, STEPS + 1).mapToDouble(step -> from + (to - from) * step / STEPS);
    }

    private void cover(int left, double radius, double atInfinity, ColorRGBA colour) {
        float distance = (float) (FOCUS / (1 - radius / atInfinity));
        Scenes.covering(view, new int[] {left, -HEIGHT, 3 * WIDTH, 3 * HEIGHT}, distance, view.unshaded(colour));
    }

    /** Each pixel is as white as the segment of its disc that lies past the edge. */
    private static Pixels edgeThroughDisc(double radius) {
        return Pixels.opaque(WIDTH, HEIGHT, (x, y, c) -> {
            double depth = Math.max(-1, Math.min(1, (x + 0.5 - EDGE) / radius));
            return (Math.acos(depth) - depth * Math.sqrt(1 - depth * depth)) / Math.PI;
        });
    }
}
