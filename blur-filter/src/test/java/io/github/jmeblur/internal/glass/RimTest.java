package io.github.jmeblur.internal.glass;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector4f;
import io.github.jmeblur.Beans;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.panel.FrostedGroup;
import io.github.jmeblur.panel.FrostedPanel;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Corners, borders and the rim light. The glass is fully red, on black. */
@Tag("drivers")
class RimTest {
    private static final int[] BOX = {40, 30, 160, 120};

    private final View view = GlWindow.open().offScreen(240, 180).show(Pixels.flat(1, 1, ColorRGBA.Black));
    private final FrostedPanel panel = Panels.attach(view, BOX[0], BOX[1], BOX[2], BOX[3], 3);

    @BeforeEach
    void paint() {
        panel.setTint(ColorRGBA.Red);
        panel.setBorderColor(ColorRGBA.Green);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, false", "0.01, 0.4, false", "50, 2.5, false", "1, 14, false", "1, 1.5, true"})
    void cornersAndBorderAreAntiAliasedAtAnyScale(float scale, float border, boolean grouped) {
        panel.setLocalScale(scale);
        panel.setSize(BOX[2] / scale, BOX[3] / scale);
        panel.setCornerRadii(new Vector4f(90, 10, 0, 25).divide(scale));
        panel.setBorderWidth(border / scale);
        if (grouped) {
            view.gui().addControl(new FrostedGroup());
        }
        assertShape(new RoundedBox(BOX, 90, 10, 0, 25), border);
    }

    @Test
    void radiiThatDoNotFitShrinkInProportion() {
        panel.setCornerRadii(new Vector4f(180, 40, 100, 60));
        assertShape(new RoundedBox(BOX, 90, 20, 50, 30), 0);
        assertEquals(180, panel.getCornerRadius());
    }

    @Test
    void turnedBorderKeepsItsWeightAllAlong() {
        panel.setBorderWidth(1);
        panel.rotate(0, 0, 0.1f);
        Pixels actual = view.render();
        for (int x = 60; x < 180; x++) {
            Pixels column = actual.crop(x, 20, 1, 40);
            double green =
                    IntStream.range(0, 40).mapToDouble(y -> column.at(0, y, 1)).sum();
            assertEquals(1, green, 0.1, "column " + x);
        }
    }

    @Test
    void rimLightFallsOnTheBevelFromTheTopLeft() {
        panel.setBevel(20);
        panel.setRimLight(0.8f);
        Pixels lit = view.render();
        assertTrue(lit.at(41, 90, 1) > 0.3 && lit.at(120, 148, 1) > 0.3, "left and top");
        assertTrue(lit.at(41, 90, 1) > lit.at(48, 90, 1) && lit.at(48, 90, 1) > 0, "it fades inward");
        assertEquals(0, lit.at(61, 90, 1) + lit.at(198, 90, 1) + lit.at(120, 31, 1), "middle, right and bottom");
    }

    /** jME 3.9 cannot upload a PNG from the desktop's loader on ES. */
    @Tag("desktop")
    @Test
    void cloneHasItsOwnCopyOfEveryProperty() {
        Map<String, Object> values = Beans.values(Beans.changed(panel));
        Pixels expected = view.render();
        FrostedPanel clone = (FrostedPanel) panel.clone();
        panel.setCornerRadius(1);
        panel.setNormalScale(new Vector2f(9, 9));
        panel.setBorderColor(ColorRGBA.Blue);
        panel.removeFromParent();
        view.gui().attachChild(clone);
        assertEquals(values, Beans.values(clone));
        assertIdentical(expected, view.render(), "a clone");
    }

    private void assertShape(RoundedBox shape, double border) {
        Pixels expected = Pixels.opaque(
                240,
                180,
                (x, y, c) -> c == 0
                        ? shape.cover(x, y, border)
                        : c == 1 ? shape.cover(x, y, 0) - shape.cover(x, y, border) : 0);
        // Distance to an edge gives a pixel's area only roughly, most of all at a sharp corner.
        assertWithin(border > 0 ? 72 : 24, expected, view.render(), "outline with a border of " + border);
        assertPsnr(50, expected, view.render(), "outline with a border of " + border);
    }
}
