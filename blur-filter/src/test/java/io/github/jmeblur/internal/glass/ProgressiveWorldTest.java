package io.github.jmeblur.internal.glass;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.scene.shape.Sphere;
import com.jme3.util.BufferUtils;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.internal.glass.WorldGlassTest.Target;
import io.github.jmeblur.panel.FrostedGlass;
import io.github.jmeblur.panel.FrostedPanel;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Progressive glass in the 3D scene, where the gradient follows the mesh in perspective. */
@Tag("drivers")
class ProgressiveWorldTest {
    private static final float SIGMA = 10;
    private static final int STEP = 3;

    /** One channel holds weak strengths this many times over, since 8 bits are too few for them. */
    private static final float FINE = 8;

    @Tag("long")
    @ParameterizedTest
    @EnumSource(Target.class)
    void slantedPanelFollowsItsTextureCoordinates(Target target) {
        View view = target.open.get();
        assertProgressive(view, wall(view), "wall in " + target);
    }

    @Test
    void soDoesAMirroredFloorThatReachesBehindTheCamera() {
        View view = GlWindow.open().offScreen(300, 300);
        FrostedPanel floor = Panels.inPixels(new FrostedPanel(view.window().assets(), 40, 40), SIGMA);
        floor.rotate(-FastMath.HALF_PI, 0, 0).scale(-1, 1, 1).move(20, -1, 20);
        assertProgressive(view, Panels.grade(floor, 0.5f, 0.33f, 0.52f, 0.5f), "floor");
    }

    @Test
    void soDoesAMaterialOnAnyMesh() {
        View view = GlWindow.open().offScreen(300, 300);
        Geometry ball = new Geometry("ball", new Sphere(24, 24, 3.5f));
        ball.setMaterial(Panels.grade(Panels.material(view, SIGMA), 0, 0.3f, 0, 0.7f));
        ball.rotate(FastMath.HALF_PI, 0, 0);
        assertProgressive(view, ball, "ball");
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(Target.class)
    void objectsInFrontDoNotSmearIntoIt(Target target) {
        View view = target.open.get().show(Pixels.flat(1, 1, new ColorRGBA(0.2f, 0.4f, 0.6f, 1)));
        view.scene().attachChild(Scenes.card(view, ColorRGBA.Yellow, 9, 0.3f, new Vector3f(-4, 0, 7.5f)));
        Pixels withoutGlass = view.render();
        view.scene().attachChild(wall(view));
        assertWithin(1.5, withoutGlass, view.render(), "bar before progressive glass in " + target);
    }

    private static FrostedPanel wall(View view) {
        FrostedPanel wall = Panels.inPixels(new FrostedPanel(view.window().assets(), 7, 3), SIGMA);
        wall.move(-1.6f, -1.5f, 6).rotate(0, 0.8f, 0);
        return Panels.grade(wall, 0.05f, 0.2f, 0.8f, 0.5f);
    }

    private static void assertProgressive(View view, Geometry glass, String what) {
        view.scene().attachChild(painted(view, glass));
        Pixels strengths = view.render();
        view.scene().detachAllChildren();
        Pixels sharp = view.show(TestPictures.detailed(strengths.width(), strengths.height()))
                .render();
        view.scene().attachChild(glass);
        Pixels actual = ExactBlur.everyNth(view.render(), STEP);

        Pixels exact = ExactBlur.varying(
                sharp,
                (x, y) -> SIGMA * (strengths.at(x, y, 1) < 1 ? strengths.at(x, y, 1) / FINE : strengths.at(x, y, 0)),
                ExactBlur.Edge.CLAMP,
                STEP);
        // The soft outline is left out, and the score is that of the other pixels of glass alone.
        Pixels inside = ExactBlur.everyNth(
                ExactBlur.gaussian(Pixels.opaque(sharp.width(), sharp.height(), (x, y, c) -> strengths.at(x, y, 2)), 1)
                        .map(covered -> covered > 0.99 ? 1 : 0),
                STEP);
        assertTrue(inside.mean() > 0.2, "it covers " + inside.mean());
        assertPsnr(45 - 10 * Math.log10(inside.mean()), Panels.mix(actual, exact, inside::at), actual, what);
    }

    /** The same shape in the engine's own material: strength in red and green, and blue wherever it is. */
    private static Geometry painted(View view, Geometry geometry) {
        FrostedGlass glass = (FrostedGlass) geometry.getMaterial();
        Mesh mesh = geometry.getMesh().deepClone();
        Vector2f span = glass.getGradientEnd().subtract(glass.getGradientStart());
        ColorRGBA[] colours = Stream.of(BufferUtils.getVector2Array(mesh.getFloatBuffer(Type.TexCoord)))
                .map(uv -> uv.subtract(glass.getGradientStart()).dot(span) / span.lengthSquared())
                .map(strength -> new ColorRGBA(strength, FINE * strength, 1, 1))
                .toArray(ColorRGBA[]::new);
        mesh.setBuffer(Type.Color, 4, BufferUtils.createFloatBuffer(colours));
        Material material = view.unshaded(ColorRGBA.White);
        material.setBoolean("VertexColor", true);
        material.getAdditionalRenderState()
                .setFaceCullMode(
                        geometry.getMaterial().getAdditionalRenderState().getFaceCullMode());
        Geometry painted = new Geometry("painted", mesh, material);
        painted.setLocalTransform(geometry.getLocalTransform());
        return painted;
    }
}
