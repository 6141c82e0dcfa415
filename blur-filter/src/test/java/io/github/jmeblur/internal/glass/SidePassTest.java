package io.github.jmeblur.internal.glass;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.post.SceneProcessor;
import com.jme3.post.filters.BloomFilter;
import com.jme3.post.filters.CartoonEdgeFilter;
import com.jme3.post.filters.FogFilter;
import com.jme3.post.filters.TranslucentBucketFilter;
import com.jme3.post.ssao.SSAOFilter;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Cylinder;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.shadow.PointLightShadowRenderer;
import com.jme3.shadow.SpotLightShadowRenderer;
import com.jme3.texture.Texture2D;
import com.jme3.util.BufferUtils;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.panel.FrostedPanel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Passes that draw the scene again with another technique. The control is an Unshaded quad of the same shape. The glass
 * is fully tinted, so that the two look the same and any difference comes from the pass.
 */
@Tag("drivers")
class SidePassTest {
    private static final ColorRGBA COLOUR = new ColorRGBA(0.8f, 0.7f, 0.5f, 1);
    private static final Vector3f RAY = new Vector3f(0.2f, -0.3f, -1).normalize();

    enum Pass {
        AMBIENT_OCCLUSION(view -> view.filter(new SSAOFilter(1.5f, 4, 0.2f, 0.1f))),
        CARTOON_EDGES(view -> view.filter(new CartoonEdgeFilter())),
        GLOW(view -> view.filter(new BloomFilter(BloomFilter.GlowMode.Objects))),
        SUN(view -> view.viewPort().addProcessor(sun(view))),
        SPOT(SidePassTest::spot),
        POINT(SidePassTest::point);

        final Consumer<View> add;

        Pass(Consumer<View> add) {
            this.add = add;
        }
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(Pass.class)
    void glassIsThereExactlyWhereItIsVisible(Pass pass) {
        Pixels control = render(pass.add, SidePassTest::control);
        assertPsnr(50, control, render(pass.add, view -> glass(view, 1)), "masked in " + pass);
        assertTrue(control.psnr(render(view -> {}, SidePassTest::control)) < 40, "the pass does something");
        assertWithin(
                0,
                render(pass.add, view -> new Node()),
                render(pass.add, view -> glass(view, 0)),
                "invisible in " + pass);
    }

    @Test
    void roundedCornersCastRoundedShadows() {
        Function<View, Spatial> disc = view -> {
            FrostedPanel panel = glass(view, 1);
            panel.setMask(null);
            panel.setCornerRadius(2);
            return panel;
        };
        Function<View, Spatial> control =
                view -> new Geometry("disc", new Cylinder(2, 96, 2, 1e-4f, true), view.unshaded(COLOUR)).move(2, 2, 0);
        // The glass's edge is anti-aliased and the control's is not.
        Pixels expected = render(Pass.SUN.add, control);
        assertPsnr(34, expected, render(Pass.SUN.add, disc), "round shadow");
    }

    @Test
    void oneRoundCornerCastsAQuarterOfADisc() {
        Function<View, Spatial> quarter = view -> {
            FrostedPanel panel = glass(view, 1);
            panel.setMask(null);
            panel.setCornerRadii(new Vector4f(0, 4, 0, 0));
            return panel;
        };
        Function<View, Spatial> control = view -> {
            List<Vector3f> fan = new ArrayList<>(List.of(Vector3f.ZERO));
            for (int i = 0; i <= 32; i++) {
                float angle = FastMath.HALF_PI * i / 32;
                fan.add(new Vector3f(4 * FastMath.cos(angle), 4 * FastMath.sin(angle), 0));
            }
            Mesh mesh = new Mesh();
            mesh.setMode(Mesh.Mode.TriangleFan);
            mesh.setBuffer(Type.Position, 3, BufferUtils.createFloatBuffer(fan.toArray(Vector3f[]::new)));
            mesh.setBuffer(
                    Type.Normal,
                    3,
                    BufferUtils.createFloatBuffer(
                            fan.stream().map(point -> Vector3f.UNIT_Z).toArray(Vector3f[]::new)));
            mesh.updateBound();
            return new Geometry("quarter", mesh, view.unshaded(COLOUR));
        };
        assertPsnr(34, render(Pass.SUN.add, control), render(Pass.SUN.add, quarter), "one round corner");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void translucentGlassShowsTheShadowsAndFogBehindIt(boolean fog) {
        View view = stage();
        view.viewPort().addProcessor(sun(view));
        if (fog) {
            view.filter(new FogFilter(ColorRGBA.Blue, 1.5f, 20), new TranslucentBucketFilter());
        }
        Pixels sharp = view.render();
        int[] box = {20, 20, 280, 200};
        Scenes.covering(view, box, 2, Panels.material(view, 5)).setQueueBucket(Bucket.Translucent);
        Panels.assertGlass(sharp, ExactBlur.gaussian(sharp, 5), view.render(), box, "after the shadows");
    }

    private static Pixels render(Consumer<View> pass, Function<View, Spatial> subject) {
        View view = stage();
        Spatial spatial = subject.apply(view);
        spatial.setQueueBucket(Bucket.Transparent);
        spatial.setShadowMode(ShadowMode.CastAndReceive);
        pass.accept(view);
        // On ES, some of these passes raise an error of their own as they load.
        view.scene().updateGeometricState();
        view.window().renderManager().renderViewPort(view.viewPort(), 0);
        GlWindow.takeErrors();
        view.scene().attachChild(spatial.move(-2, -2, 1));
        view.render();
        return view.render();
    }

    /** A wall, a glowing box before it, and nearer still a bar whose shadow crosses everything. */
    private static View stage() {
        View view = GlWindow.open().offScreen(320, 240);
        Geometry box = new Geometry("box", new Box(1, 1, 0.4f), view.unshaded(ColorRGBA.Gray));
        box.getMaterial().setColor("GlowColor", ColorRGBA.Green);
        view.scene().attachChild(box.rotate(0.3f, 0.5f, 0).move(0, 0, -0.7f));
        view.scene().attachChild(Scenes.card(view, ColorRGBA.White, 16, 12, new Vector3f(-8, -6, -2)));
        view.scene().attachChild(Scenes.card(view, ColorRGBA.Red, 6, 0.4f, new Vector3f(-3, 1, 3)));

        view.scene().getChildren().forEach(child -> child.setShadowMode(ShadowMode.CastAndReceive));

        return view;
    }

    private static Texture2D leftHalf() {
        return new Pixels(2, 1, (x, y, c) -> c < Pixels.ALPHA || x == 0 ? 1 : 0).toTexture();
    }

    private static FrostedPanel glass(View view, float opacity) {
        FrostedPanel panel = new FrostedPanel(view.window().assets(), 4, 4);
        panel.setTint(COLOUR);
        panel.setMask(leftHalf());
        panel.setOpacity(opacity);
        return panel;
    }

    private static Geometry control(View view) {
        return Scenes.card(view, COLOUR, 2, 4, Vector3f.ZERO);
    }

    private static SceneProcessor sun(View view) {
        DirectionalLightShadowRenderer shadows =
                new DirectionalLightShadowRenderer(view.window().assets(), 512, 2);
        shadows.setLight(new DirectionalLight(RAY));
        shadows.setShadowZExtend(20);
        shadows.setShadowZFadeLength(12);
        return shadows;
    }

    private static void spot(View view) {
        SpotLightShadowRenderer shadows =
                new SpotLightShadowRenderer(view.window().assets(), 512);
        shadows.setLight(new SpotLight(RAY.mult(-9), RAY, 30, ColorRGBA.White, 0.5f, 0.7f));
        view.viewPort().addProcessor(shadows);
    }

    private static void point(View view) {
        PointLightShadowRenderer shadows =
                new PointLightShadowRenderer(view.window().assets(), 256);
        shadows.setLight(new PointLight(RAY.mult(-7), 30));
        view.viewPort().addProcessor(shadows);
    }
}
