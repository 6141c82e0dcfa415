package io.github.jmeblur.internal.lens;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.LensBlurFilter;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A backdrop has one radius everywhere, so the right picture is its mean over a disc. */
class EvenWallTest {
    private static final int WIDTH = 160;
    private static final int HEIGHT = 120;
    private static final int BORDER = 12;

    @ParameterizedTest
    @EnumSource(BlurQuality.class)
    void smallDiscsKeepFineDetail(BlurQuality quality) {
        Pixels wall = TestPictures.detailed(WIDTH, HEIGHT);
        for (double radius = 2; radius <= 3; radius += 0.125) {
            assertPsnr(55, exact(wall, radius), blurred(wall, radius, quality), quality + " wall at radius " + radius);
        }
    }

    /** In front it must spread over what is sharp, which takes the near field, and that has half the size. */
    @ParameterizedTest
    @ValueSource(doubles = {2.25, 2.5, 2.75, 3})
    void smallDiscsInFrontKeepMostOfIt(double radius) {
        Pixels wall = TestPictures.detailed(WIDTH, HEIGHT);
        View view = GlWindow.open().offScreen(WIDTH, HEIGHT, Format.RGBA16F);
        Material paint = view.unshaded(ColorRGBA.White);
        paint.setTexture("ColorMap", wall.toTexture());
        Scenes.covering(view, new int[] {0, 0, WIDTH, HEIGHT}, 5, paint);
        view.filter(Blurs.lensInPixels(radius / 2, 10));
        assertPsnr(33.5, exact(wall, radius), inner(view.render()), "near wall at radius " + radius);
    }

    /** Radius 8 is the smallest that MEDIUM gathers wholly at a quarter of the size. */
    @ParameterizedTest
    @CsvSource({"8, 33.5", "12, 34", "16, 30", "24, 36"})
    void chequerKeepsItsContrast(int side, double least) {
        Pixels wall = Pixels.opaque(WIDTH, HEIGHT, (x, y, c) -> ((x + 1) / side + (y + 1) / side) % 2);
        assertPsnr(least, exact(wall, 8), blurred(wall, 8, BlurQuality.MEDIUM), "chequer of side " + side);
    }

    /** The sharpening that keeps that contrast must not draw a line along an edge. */
    @ParameterizedTest
    @ValueSource(doubles = {6, 7, 8, 10, 12, 16})
    void edgeDoesNotRing(double radius) {
        Pixels wall = Pixels.opaque(WIDTH, HEIGHT, (x, y, c) -> x < 79 ? 0.1 : 0.8);
        Pixels actual = blurred(wall, radius, BlurQuality.MEDIUM);
        assertWithin(2, actual.map(value -> Math.max(0.1, Math.min(0.8, value))), actual, "edge at radius " + radius);
    }

    /** Nor a dark ring round a light, whose edge has many times the contrast. */
    @ParameterizedTest
    @ValueSource(doubles = {6, 8, 10, 12, 16, 20})
    void lightHasNoDarkRing(double radius) {
        double light = Math.PI * radius * radius;
        Pixels wall = Pixels.opaque(WIDTH, HEIGHT, (x, y, c) -> x / 2 == 40 && y / 2 == 30 ? light : 0.05);
        Pixels actual = blurred(wall, radius, BlurQuality.MEDIUM);
        assertWithin(3, actual.map(value -> Math.max(0.05, value)).toSrgb(), actual.toSrgb(), "ring " + radius);
    }

    private static Pixels blurred(Pixels wall, double radius, BlurQuality quality) {
        // From so close a focus, the backdrop is as good as at infinity.
        LensBlurFilter lens = Blurs.lensInPixels(radius / 2, 0.001f);
        lens.setQuality(quality);
        return inner(Blurs.viewOf(wall, Format.RGBA16F, lens).render());
    }

    private static Pixels exact(Pixels wall, double radius) {
        return inner(ExactBlur.disc(wall, radius, ExactBlur.Edge.CLAMP, 1));
    }

    private static Pixels inner(Pixels picture) {
        return picture.crop(BORDER, BORDER, WIDTH - 2 * BORDER, HEIGHT - 2 * BORDER);
    }
}
