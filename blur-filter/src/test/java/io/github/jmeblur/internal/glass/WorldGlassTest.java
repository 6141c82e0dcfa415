package io.github.jmeblur.internal.glass;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.filters.BloomFilter;
import com.jme3.post.filters.FogFilter;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.harness.WindowFormat;
import io.github.jmeblur.panel.FrostedMaterial;
import io.github.jmeblur.panel.FrostedPanel;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Frosted glass in the 3D scene. */
@Tag("drivers")
class WorldGlassTest {
    private static final float SIGMA = 8;
    private static final ColorRGBA BEHIND = new ColorRGBA(0.2f, 0.4f, 0.6f, 1);

    /** The places that a scene can be drawn to. Each hands over its depth differently. */
    enum Target {
        WINDOW(() -> GlWindow.open().onScreen()),
        MULTISAMPLED_WINDOW(() -> GlWindow.open(WindowFormat.of(4, false)).onScreen()),
        PART_OF_WINDOW(() -> GlWindow.open().onScreen().part(0.25f, 1, 0.25f, 1)),
        OFF_SCREEN(() -> GlWindow.open().offScreen(400, 300)),
        PROCESSOR(() -> filtered(1, new PassThroughFilter())),
        PROCESSOR_WITH_DEPTH_TEXTURE(() -> filtered(1, new FogFilter(ColorRGBA.Black, 0, 1000))),
        MULTISAMPLED_PROCESSOR(() -> filtered(4, new PassThroughFilter()));

        final Supplier<View> open;

        Target(Supplier<View> open) {
            this.open = open;
        }
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void slantedGlassShowsTheBlurOfWhatIsBehindIt(Target target) {
        View view = Scenes.shapes(target.open.get());
        Pixels sharp = view.render();
        Geometry wall = wall(view);
        Pixels actual = view.render();
        // The same mesh in white on black says which pixels it covers.
        view.scene().detachAllChildren();
        wall.setMaterial(view.unshaded(ColorRGBA.White));
        view.scene().attachChild(wall);
        Pixels covered = view.render();
        assertTrue(covered.mean() > 0.25 && covered.mean() < 0.7);
        // On the outline, multisampling mixes single samples, not the whole pixels that the reference has.
        Pixels expected = Panels.mix(
                Panels.mix(sharp, ExactBlur.gaussian(sharp, SIGMA), covered::at),
                actual,
                (x, y, c) -> covered.at(x, y, c) % 1 == 0 ? 0 : 1);
        assertPsnr(52, expected, actual, "wall in " + target);
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void objectsInFrontStaySharpAndDoNotSmearIntoTheGlass(Target target) {
        View view = target.open.get().show(Pixels.flat(1, 1, BEHIND));
        // One bar crosses the glass and its border; the other stands just beside it.
        view.scene()
                .attachChild(Scenes.card(view, ColorRGBA.Yellow, 0.3f, 9, new Vector3f(-0.5f, -4, 7))
                        .rotate(0, 0, 0.1f));
        view.scene().attachChild(Scenes.card(view, ColorRGBA.Red, 9, 0.3f, new Vector3f(-4, 0.95f, 7)));
        Pixels withoutGlass = view.render();
        wall(view);
        assertWithin(1.5, withoutGlass, view.render(), "bars before glass in " + target);
    }

    @Test
    void lensSeesPastGlassOnlyIfThatWritesNoDepth() {
        Pixels far = TestPictures.detailed(200, 150);
        View lensed = GlWindow.open().offScreen(200, 150).show(far);
        lensed.filter(Blurs.lensInPixels(3, 10));
        Pixels withoutGlass = lensed.render();
        FrostedPanel pane = Panels.inPixels(new FrostedPanel(lensed.window().assets(), 40, 40), 0);
        lensed.scene().attachChild(pane.move(-20, -20, 0));
        assertWithin(1, far, lensed.render(), "behind glass in the plane of focus");
        pane.getMaterial().getAdditionalRenderState().setDepthWrite(false);
        assertWithin(1, withoutGlass, lensed.render(), "behind glass with no depth");
        assertDifferent(far, withoutGlass, "the lens");
    }

    @Test
    void curvedGlassBlursWhatIsInsideIt() {
        View view = GlWindow.open().offScreen(300, 300).show(Pixels.flat(1, 1, BEHIND));
        view.scene().attachChild(Scenes.card(view, ColorRGBA.Yellow, 1, 1, new Vector3f(-0.5f, -0.5f, 1.5f)));
        Pixels sharp = view.render();
        Geometry ball = new Geometry("ball", new Sphere(24, 24, 3));
        ball.setMaterial(Panels.inPixels(new FrostedMaterial(view.window().assets()), SIGMA)
                .clone());
        ball.setQueueBucket(Bucket.Transparent);
        view.scene().attachChild(ball);
        assertPsnr(52, ExactBlur.gaussian(sharp, SIGMA), view.render(), "ball");
    }

    @Test
    void panelThatReachesBehindTheCameraNeedsNoBucket() {
        Pixels picture = TestPictures.detailed(300, 300);
        View view = GlWindow.open().offScreen(300, 300).show(picture);
        FrostedPanel floor = Panels.inPixels(new FrostedPanel(view.window().assets(), 200, 200), SIGMA);
        view.scene().attachChild(floor.rotate(-FastMath.HALF_PI, 0, 0).move(-100, -1, 100));
        Pixels actual = view.render();
        assertPsnr(50, ExactBlur.gaussian(picture, SIGMA).crop(0, 0, 300, 140), actual.crop(0, 0, 300, 140), "floor");
        assertWithin(1e-3, picture.crop(0, 150, 300, 150), actual.crop(0, 150, 300, 150), "above the horizon");
    }

    @Test
    void shadowAndGlowPassesDoNotBlur() {
        View view = Scenes.shapes(GlWindow.open().offScreen(200, 150));
        Geometry wall = wall(view);
        int withGlass = Blurs.passesDrawn(view);
        wall.setCullHint(CullHint.Always);
        int glassDraws = withGlass - Blurs.passesDrawn(view);

        DirectionalLightShadowRenderer shadows =
                new DirectionalLightShadowRenderer(view.window().assets(), 128, 1);
        shadows.setLight(new DirectionalLight(new Vector3f(0, 0.1f, -1).normalize()));
        view.viewPort().addProcessor(shadows);
        view.filter(new BloomFilter(BloomFilter.GlowMode.Objects));
        int withoutGlass = Blurs.passesDrawn(view);
        wall.setCullHint(CullHint.Inherit);
        wall.setShadowMode(ShadowMode.Cast);
        assertEquals(
                withoutGlass + glassDraws + 2,
                Blurs.passesDrawn(view),
                "one blur, and one draw each into the shadow map and the glow");
    }

    private static Geometry wall(View view) {
        Geometry wall = new Geometry("wall", new Box(1.8f, 1.3f, 0.05f));
        wall.setMaterial(Panels.inPixels(new FrostedMaterial(view.window().assets()), SIGMA));
        wall.setQueueBucket(Bucket.Transparent);
        wall.move(0, 0, 5).rotate(0, 0.5f, 0);
        view.scene().attachChild(wall);
        return wall;
    }

    private static View filtered(int samples, Filter filter) {
        View view = GlWindow.open().offScreen(400, 300);
        view.filter(Format.RGBA16F, samples, filter);
        return view;
    }
}
