package io.github.jmeblur.internal.glass;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;

import com.jme3.math.Vector2f;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.panel.FrostedGlass;
import io.github.jmeblur.panel.FrostedMaterial;
import io.github.jmeblur.panel.FrostedPanel;

/** Shorthands for the tests of frosted glass. */
public final class Panels {
    private Panels() {}

    /** Attaches a GUI panel whose sigma is in real pixels. */
    public static FrostedPanel attach(View view, int left, int bottom, int width, int height, float sigma) {
        FrostedPanel panel = inPixels(new FrostedPanel(view.window().assets(), width, height), sigma);
        panel.setLocalTranslation(left, bottom, view.gui().getQuantity());
        view.gui().attachChild(panel);
        return panel;
    }

    public static FrostedMaterial material(View view, float sigma) {
        return inPixels(new FrostedMaterial(view.window().assets()), sigma);
    }

    public static <G extends FrostedGlass> G inPixels(G glass, float sigma) {
        glass.setReferenceHeight(0);
        glass.setSigma(sigma);
        return glass;
    }

    /** Makes glass progressive. */
    public static <G extends FrostedGlass> G grade(G glass, float startX, float startY, float endX, float endY) {
        glass.setGradientStart(new Vector2f(startX, startY));
        glass.setGradientEnd(new Vector2f(endX, endY));
        return glass;
    }

    /** The strength of progressive glass at texture coordinates, straight from the documented rule. */
    public static double strength(FrostedGlass glass, double u, double v) {
        Vector2f start = glass.getGradientStart();
        Vector2f span = glass.getGradientEnd().subtract(start);
        return Math.max(0, Math.min(1, ((u - start.x) * span.x + (v - start.y) * span.y) / span.lengthSquared()));
    }

    /** The same glass on a plain geometry, of which the library cannot know that it is a rectangle. */
    static Geometry asMesh(FrostedPanel panel) {
        Geometry plain = new Geometry("plain", panel.getMesh(), panel.getMaterial());
        plain.setLocalTransform(panel.getLocalTransform());
        return plain;
    }

    /** Gives glass one slope everywhere. */
    public static void tilt(FrostedGlass glass, double slopeX, double slopeY, float refraction) {
        glass.setNormalMap(Pixels.opaque(1, 1, (x, y, c) -> ((c == 0 ? slopeX : slopeY) + 1) / 2)
                .toTexture(Format.RGBA8, ColorSpace.Linear));
        glass.setRefraction(refraction);
    }

    /** Each pixel shows what is this far from it. */
    public static Pixels shifted(Pixels picture, double right, double up) {
        return Pixels.opaque(picture.width(), picture.height(), (x, y, c) -> picture.between(x + right, y + up, c));
    }

    /** A picture with a rectangle of another laid over it. */
    public static Pixels overlay(Pixels under, Pixels over, int left, int bottom, int width, int height) {
        return new Pixels(
                under.width(),
                under.height(),
                (x, y, c) -> (x >= left && x < left + width && y >= bottom && y < bottom + height ? over : under)
                        .at(x, y, c));
    }

    public static Pixels mix(Pixels under, Pixels over, Pixels.Source amount) {
        return Pixels.opaque(
                under.width(),
                under.height(),
                (x, y, c) -> under.at(x, y, c) + amount.at(x, y, c) * (over.at(x, y, c) - under.at(x, y, c)));
    }

    /** Within the rectangle the glass is right to 50 dB, and outside it no pixel has changed. */
    public static void assertGlass(Pixels sharp, Pixels glass, Pixels actual, int[] box, String what) {
        int left = Math.max(0, box[0]);
        int bottom = Math.max(0, box[1]);
        int width = Math.min(sharp.width(), box[0] + box[2]) - left;
        int height = Math.min(sharp.height(), box[1] + box[3]) - bottom;
        assertPsnr(
                50,
                glass.crop(left, bottom, width, height),
                actual.crop(left, bottom, width, height),
                "inside " + what);
        assertWithin(1e-3, overlay(sharp, actual, left, bottom, width, height), actual, "outside " + what);
    }
}
