package io.github.jmeblur.internal.glow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Sphere;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.GlowFilter;
import io.github.jmeblur.GlowSource;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.PictureAssertions;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import java.util.function.Consumer;

/**
 * One scene, built twice. In the first it is black, and glows through a filter that does not blur. In the second, which
 * the engine draws alone, it has its glow for a colour.
 */
record Twins(View view, boolean glows) {
    static final int WIDTH = 160;
    static final int HEIGHT = 120;
    static final ColorRGBA GLOW = new ColorRGBA(3, 0.5f, 0.125f, 1);

    static GlowFilter filter(double sigma) {
        GlowFilter filter = ExactGlow.inPixels(sigma, 0.5);
        filter.setSource(GlowSource.OBJECTS);
        return filter;
    }

    static void assertAlike(String what, Consumer<Twins> scene) {
        Pixels expected = render(scene, false, 1, new PassThroughFilter());
        Pixels actual = render(scene, true, 1, filter(0));
        assertTrue(expected.mean() > 0.002, what + " shows");
        // Two shaders may round a vertex differently, and so differ in a pixel of an outline.
        if (actual.errors(expected).filter(error -> error > 4).count() > 3 * 3) {
            PictureAssertions.assertWithin(4, expected, actual, what);
        }
        assertEquals(1, actual.mean() / expected.mean(), 0.01, what);
    }

    static Pixels render(Consumer<Twins> scene, boolean glows, int samples, Filter... filters) {
        View view = GlWindow.open().offScreen(WIDTH, HEIGHT, Format.RGBA32F);
        scene.accept(new Twins(view, glows));
        view.filter(Format.RGBA16F, samples, filters);
        // Skinning settles on the hardware in the first frame.
        view.render();
        return view.render().withoutAlpha();
    }

    /** It glows by its GlowColor. */
    Material material(ColorRGBA glow) {
        Material material = toMark(glow);
        material.setColor("GlowColor", glows ? glow : ColorRGBA.Black);
        return material;
    }

    /** It does not glow until it is marked. */
    Material toMark(ColorRGBA glow) {
        return view.unshaded(glows ? ColorRGBA.Black : glow);
    }

    /** A game's own, which has no Glow technique. */
    Material withoutTechnique(ColorRGBA colour) {
        Material material = load("Harness/ViaWorld.j3md");
        material.setTexture("Picture", Pixels.flat(1, 1, colour).toTexture());
        return material;
    }

    Material load(String definition) {
        return new Material(view.window().assets(), definition);
    }

    Geometry ball(Material material, float x, float y, float z) {
        Geometry ball = new Geometry("ball", new Sphere(12, 16, 1.5f));
        ball.setMaterial(material);
        ball.setLocalTranslation(new Vector3f(x, y, z));
        view.scene().attachChild(ball);
        return ball;
    }

    /** A black ball before the middle of the view, whose material has no Glow technique. */
    Geometry obstacle() {
        Geometry ball = ball(withoutTechnique(ColorRGBA.Black), 0.7f, 0.3f, 4);
        ball.setLocalScale(0.5f);
        return ball;
    }
}
