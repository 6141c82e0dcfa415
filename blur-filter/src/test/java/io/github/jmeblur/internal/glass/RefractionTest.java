package io.github.jmeblur.internal.glass;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.panel.FrostedGroup;
import io.github.jmeblur.panel.FrostedMaterial;
import io.github.jmeblur.panel.FrostedPanel;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Glass that bends light, against the exact blur read at {@code pixel + refraction * slope}. */
@Tag("drivers")
class RefractionTest {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 240;
    private static final int[] BOX = {60, 50, 200, 140};

    private final Pixels picture = TestPictures.detailed(WIDTH, HEIGHT);
    private final View view = GlWindow.open().offScreen(WIDTH, HEIGHT).show(picture);

    @ParameterizedTest
    @CsvSource({"0, 7.5", "2, 30", "6, 30", "20, 200"})
    void tiltMovesTheExactBlurRightUpToTheBorderAndTheScreensEdge(float sigma, float refraction) {
        Pixels blurred = ExactBlur.gaussian(picture, sigma);
        for (int[] box : new int[][] {BOX, {-10, -10, 60, 50}, {280, 200, 40, 40}}) {
            for (double[] slope : new double[][] {{0.6, -0.2}, {-1, -1}, {1, 0.6}}) {
                view.gui().detachAllChildren();
                Panels.tilt(attach(box, sigma), slope[0], slope[1], refraction);
                Panels.assertGlass(
                        picture,
                        Panels.shifted(blurred, refraction * slope[0], refraction * slope[1]),
                        view.render(),
                        box,
                        "tilted " + Arrays.toString(slope) + Arrays.toString(box));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "4, 0", "4, 0.5"})
    void ripplesRepeatAndSplitColoursAndAreReadAsData(float sigma, float dispersion) {
        view.window().renderer().setLinearizeSrgbImages(true);
        Pixels map = Pixels.opaque(
                50,
                70,
                (x, y, c) -> Math.round(127.5 + 100 * Math.sin(2 * Math.PI * (c == 0 ? x / 50.0 : y / 70.0))) / 255.0);
        FrostedPanel panel = attach(BOX, sigma);
        Texture2D texture = map.toTexture(Format.RGB8, ColorSpace.sRGB);
        panel.setNormalMap(texture);
        panel.setNormalScale(new Vector2f(4, 2));
        panel.setRefraction(12);
        panel.setDispersion(dispersion);

        Pixels blurred = ExactBlur.gaussian(picture, sigma);
        Pixels expected = Pixels.opaque(WIDTH, HEIGHT, (x, y, c) -> {
            double reach = 12 * (1 + (c - 1) * dispersion);
            int u = Math.floorMod(x - BOX[0], 50);
            int v = Math.floorMod(y - BOX[1], 70);
            return blurred.between(x + reach * (2 * map.at(u, v, 0) - 1), y + reach * (2 * map.at(u, v, 1) - 1), c);
        });
        Panels.assertGlass(picture, expected, view.render(), BOX, "rippled");
        assertEquals(ColorSpace.sRGB, texture.getImage().getColorSpace());
    }

    @ParameterizedTest
    @CsvSource({"0, 15", "5, 25", "5, 150"})
    void bevelLooksInwardFromTheOutline(float sigma, float refraction) {
        FrostedPanel panel = attach(BOX, sigma);
        panel.setCornerRadius(40);
        panel.setBevel(30);
        panel.setRefraction(refraction);
        Pixels blurred = ExactBlur.gaussian(picture, sigma);
        RoundedBox shape = new RoundedBox(BOX, 40, 40, 40, 40);
        Pixels bent = Pixels.opaque(WIDTH, HEIGHT, (x, y, c) -> {
            double shift = refraction * Math.pow(Math.max(0, 1 + shape.distance(x + 0.5, y + 0.5) / 30), 2);
            double[] out = shape.normal(x + 0.5, y + 0.5);
            return blurred.between(x - shift * out[0], y - shift * out[1], c);
        });
        assertPsnr(48, Panels.mix(picture, bent, (x, y, c) -> shape.cover(x, y, 0)), view.render(), "bevelled");
    }

    @ParameterizedTest
    @CsvSource({"0, 40", "10, 40", "40, 40", "70, 500"})
    void bevelHasNoCrease(float radius, float bevel) {
        // Red and green say where each pixel was read.
        view.window().removeViews();
        View ramps = view.window()
                .offScreen(WIDTH, HEIGHT, Format.RGBA16F)
                .show(Pixels.opaque(WIDTH, HEIGHT, (x, y, c) -> c == 0 ? (x - 60) / 256.0 : (y - 50) / 256.0)
                        .map(Math::abs));
        FrostedPanel panel = Panels.attach(ramps, BOX[0], BOX[1], BOX[2], BOX[3], 0);
        panel.setCornerRadius(radius);
        panel.setBevel(bevel);
        panel.setRefraction(40);
        Pixels read = ramps.render();
        RoundedBox shape = new RoundedBox(BOX, radius, radius, radius, radius);
        // At a crease the shift turns by most of its length within a pixel or two.
        for (int y = 50; y < 120; y++) {
            for (int x = 60; x < 160; x++) {
                for (int c = 0; c < 2 && shape.distance(x + 0.5, y + 0.5) < -2; c++) {
                    double bend = read.at(x - 1, y + 1, c) - 2 * read.at(x, y, c) + read.at(x + 1, y - 1, c);
                    assertEquals(0, 256 * bend, 0.7, "at " + x + ", " + y);
                }
            }
        }
        assertTrue(256 * read.at(61, 120, 0) > 30, "it refracts");
    }

    @Test
    void draggedPanelDoesNotShimmer() {
        FrostedPanel panel = attach(BOX, 10);
        Panels.tilt(panel, 0.6, -0.2, 21);
        Pixels first = view.render().crop(80, 70, 150, 100);
        for (int step = 0; step < 12; step++) {
            panel.move(0.75f, 1.25f, 0);
            assertWithin(1, first, view.render().crop(80, 70, 150, 100), "step " + step);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.7, 1, 1", "1.5708, 2, 0.8", "-2.5, -1, 1"})
    void slopeTurnsWithThePanel(float angle, float scaleX, float scaleY) {
        FrostedPanel panel = attach(new int[] {-70, -70, 140, 140}, 3);
        Panels.tilt(panel, 0.6, -0.2, 30);
        Node pivot = new Node();
        pivot.attachChild(panel);
        view.gui()
                .attachChild(pivot.rotate(0, 0, angle).scale(scaleX, scaleY, 1).move(160, 120, 0));
        double across = 18 * Math.signum(scaleX);
        Pixels expected = Panels.shifted(
                ExactBlur.gaussian(picture, 3),
                across * Math.cos(angle) + 6 * Math.sin(angle),
                across * Math.sin(angle) - 6 * Math.cos(angle));
        panel.getMaterial().getAdditionalRenderState().setFaceCullMode(FaceCullMode.Off);
        assertPsnr(48, expected.crop(125, 85, 70, 70), view.render().crop(125, 85, 70, 70), "turned by " + angle);
    }

    @Test
    void inPerspectiveTheSlopeFollowsTheTexturesAxesWithNoTangents() {
        FrostedMaterial glass = Panels.material(view, 3);
        Panels.tilt(glass, 1, 0.2, 20);
        Geometry wall = new Geometry("wall", new Quad(8, 12), glass);
        wall.setQueueBucket(Bucket.Transparent);
        view.scene().attachChild(wall.rotate(0, 0.9f, 0).move(-2.5f, -6, 3));
        Pixels actual = view.render();

        // Level lines on the wall run to their vanishing point, and upright ones stay upright.
        Vector3f far =
                view.camera().getScreenCoordinates(wall.getLocalRotation().mult(new Vector3f(1e6f, 0, 0)));
        Pixels blurred = ExactBlur.gaussian(picture, 3);
        Pixels expected = Pixels.opaque(WIDTH, HEIGHT, (x, y, c) -> {
            double toward = Math.atan2(far.y - y - 0.5, far.x - x - 0.5);
            return blurred.between(x + 20 * Math.cos(toward), y + 20 * Math.sin(toward) + 4, c);
        });
        assertPsnr(48, expected.crop(70, 20, 130, 200), actual.crop(70, 20, 130, 200), "in perspective");
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 2, 12})
    void objectInFrontIsNotRefractedIntoTheGlass(float sigma) {
        view.show(Pixels.flat(1, 1, ColorRGBA.Blue));
        Scenes.covering(view, new int[] {130, 80, 70, 80}, 4, view.unshaded(ColorRGBA.Red));
        Pixels expected = view.render();
        FrostedMaterial glass = Panels.material(view, sigma);
        Panels.tilt(glass, 1, 0.2, 45);
        glass.setDispersion(0.3f);
        Scenes.covering(view, BOX, 8, glass).setQueueBucket(Bucket.Transparent);
        assertWithin(3, expected, view.render(), "behind a red card");
    }

    @Test
    void membersOfAGroupEachBendTheirOwnWay() {
        int[] other = {260, 50, 50, 140};
        Panels.tilt(attach(BOX, 5), -1, 0.6, 40);
        Panels.tilt(attach(other, 5), -0.6, -1, 30);
        view.gui().getChild(1).move(0, 0, -1);
        view.gui().addControl(new FrostedGroup());
        Pixels blurred = ExactBlur.gaussian(picture, 5);
        Pixels both =
                Panels.overlay(Panels.shifted(blurred, -40, 24), Panels.shifted(blurred, -18, -30), 260, 50, 50, 140);
        Panels.assertGlass(picture, both, view.render(), new int[] {60, 50, 250, 140}, "grouped");
    }

    private FrostedPanel attach(int[] box, float sigma) {
        return Panels.attach(view, box[0], box[1], box[2], box[3], sigma);
    }
}
