package io.github.jmeblur.internal.lens;

import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.Driver;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Multisampled pixels that show two surfaces. After another filter, the lens gets only the mean of their colours. */
@ParameterizedClass(name = "{0} samples, after another filter: {1}")
@CsvSource({"1, false", "2, false", "4, false", "4, true"})
@Tag("drivers")
class DepthEdgeTest {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 180;
    private static final float FOCUS = 5;
    private static final float SIGMA = 6;

    private final View view = GlWindow.open().offScreen(WIDTH, HEIGHT, Format.RGBA16F);
    private final LensBlurFilter lens = Blurs.lensInPixels(SIGMA, FOCUS);

    @Parameter(0)
    int samples;

    @Parameter(1)
    boolean second;

    @ParameterizedTest
    @EnumSource(BlurQuality.class)
    void squareInFocusKeepsItsEdgeAndDoesNotGlow(BlurQuality quality) {
        Geometry square = Scenes.covering(view, new int[] {120, 40, 90, 90}, FOCUS, view.unshaded(ColorRGBA.White));
        lens.setQuality(quality);
        addLens();
        for (float brightness : new float[] {1, 20}) {
            square.getMaterial().setColor("Color", ColorRGBA.White.mult(brightness));
            square.rotate(0, 0, 0.1f);
            assertWithin(2, sharp(), view.render(), "a square of brightness " + brightness);
        }
    }

    /** Some of its pixels hold it in only one sample. */
    @Test
    void wireInFocusThatIsThinnerThanAPixelStaysSharp() {
        assumeTrue(samples == 1 || !Driver.CURRENT.isEs(), "OpenGL ES keeps the depth of one sample");
        view.show(Pixels.flat(1, 1, ColorRGBA.Blue));
        Geometry wire =
                Scenes.covering(view, new int[] {160, 10, 1, 160}, FOCUS, view.unshaded(ColorRGBA.White.mult(4)));
        wire.scale(0.3f, 1, 1).rotate(0, 0, 0.1f);
        addLens();
        assertWithin(2, sharp(), view.render(), "a thin wire");
    }

    @Test
    void lightBehindAnEdgeInFocusLeavesNoSpark() {
        assumeTrue(samples == 1 || !(second || Driver.CURRENT.isEs()), "The colours of the samples are mixed");
        Scenes.covering(view, new int[] {156, 86, 8, 8}, 50, view.unshaded(ColorRGBA.White.mult(8)));
        Scenes.covering(view, new int[] {160, 0, 100, 180}, FOCUS, view.unshaded(ColorRGBA.Black))
                .move(0.01f, 0, 0);
        addLens();
        Pixels actual = view.render();
        assertTrue(actual.at(158, 90, 0) > 0.5, "half a disc shows");
        assertTrue(actual.at(160, 90, 0) < actual.at(158, 90, 0), "the edge is at " + actual.at(160, 90, 0));
    }

    /** Its radius is 6 at the first distance and 8 at the second. */
    @Tag("long")
    @ParameterizedTest
    @ValueSource(floats = {10, 3})
    void tinyLightKeepsItsEnergyAndItsDiscAsItMoves(float distance) {
        Geometry light =
                Scenes.covering(view, new int[] {160, 90, 2, 2}, distance, view.unshaded(ColorRGBA.White.mult(50)));
        double radius = 2 * SIGMA * Math.abs(1 - FOCUS / distance);
        addLens();
        for (int step = 0; step < 12; step++) {
            light.move(0.0013f * distance, 0.0007f * distance, 0);
            double energy = sharp().mean() * WIDTH * HEIGHT;
            Pixels disc = view.render();
            assertEquals(1, disc.mean() * WIDTH * HEIGHT / energy, 0.1, "energy at step " + step);
            double peak = disc.errors(Pixels.flat(WIDTH, HEIGHT, ColorRGBA.Black))
                            .max()
                            .orElseThrow()
                    / 255;
            assertEquals(1, peak * Math.PI * radius * radius / energy, 0.15, "brightness at step " + step);
        }
    }

    @Test
    void nearWireSpreadsNoLightOfWhatIsBehindIt() {
        assumeTrue(samples == 1 || !(second || Driver.CURRENT.isEs()), "The colours of the samples are mixed");
        Scenes.covering(view, new int[] {0, 0, WIDTH, 90}, FOCUS, view.unshaded(ColorRGBA.White.mult(20)));
        Scenes.covering(view, new int[] {160, 0, 2, 180}, 2.5f, view.unshaded(ColorRGBA.Black))
                .rotate(0, 0, 0.1f);
        addLens();
        assertWithin(
                8,
                Pixels.flat(WIDTH, 80, ColorRGBA.Black),
                view.render().crop(0, 94, WIDTH, 80).withoutAlpha(),
                "above a lamp");
    }

    private void addLens() {
        if (second) {
            view.filter(Format.RGBA16F, samples, new PassThroughFilter(), lens);
        } else {
            view.filter(Format.RGBA16F, samples, lens);
        }
    }

    /** As the driver resolves it. */
    private Pixels sharp() {
        lens.setSigma(0);
        Pixels sharp = view.render();
        lens.setSigma(SIGMA);
        return sharp;
    }
}
