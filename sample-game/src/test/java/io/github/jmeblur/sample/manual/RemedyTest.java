package io.github.jmeblur.sample.manual;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;

import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.CenterQuad;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.harness.WindowFormat;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Symptoms that the troubleshooting page names, and their remedies. */
@Tag("long")
class RemedyTest {
    @Test
    void aFilterOnAWeaponsViewportBlacksOutTheWorld() {
        GlWindow window = GlWindow.open(WindowFormat.GAMMA);
        View world = window.onScreen().show(TestPictures.detailed(GlWindow.WIDTH, GlWindow.HEIGHT));
        world.filter(new BlurFilter(12));
        Pixels blurred = world.render().withoutAlpha();
        View weapon = window.onScreen();
        weapon.viewPort().setClearFlags(false, true, true);
        assertWithin(0, blurred, weapon.render().withoutAlpha(), "only the world is filtered");
        weapon.filter(new BlurFilter(12));
        Pixels black = Pixels.flat(GlWindow.WIDTH, GlWindow.HEIGHT, ColorRGBA.Black);
        assertWithin(0, black, weapon.render().withoutAlpha(), "both are filtered");
    }

    @Test
    void aWindscreenStopsMotionBlurOnlyWhileItWritesDepth() {
        Pixels open = pan(Geometry::removeFromParent);
        assertDifferent(open, pan(glass -> {}), "glass that writes depth");
        assertWithin(
                1,
                open,
                pan(glass -> glass.getMaterial().getAdditionalRenderState().setDepthWrite(false)),
                "glass that writes none");
    }

    /** A camera slides past a picture, behind perfectly clear glass that goes with it. */
    private static Pixels pan(Consumer<Geometry> change) {
        View view = GlWindow.open(WindowFormat.GAMMA).offScreen(160, 120);
        Geometry wall = new Geometry("wall", new CenterQuad(16, 12), view.unshaded(ColorRGBA.White));
        wall.getMaterial()
                .setTexture("ColorMap", TestPictures.detailed(160, 120).toTexture());
        Geometry glass = new Geometry("glass", new CenterQuad(9, 9), view.unshaded(ColorRGBA.BlackNoAlpha));
        glass.getMaterial().getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        glass.setQueueBucket(Bucket.Transparent);
        view.scene().attachChild(wall);
        view.scene().attachChild(glass);
        change.accept(glass);
        MotionBlurFilter motion = new MotionBlurFilter();
        motion.setShutterSeconds(1 / 20f);
        view.filter(motion);
        for (int frame = 0; frame < 3; frame++) {
            view.camera().setLocation(new Vector3f(0.2f * frame, 0, 10));
            glass.setLocalTranslation(0.2f * frame, 0, 8);
            view.render();
        }
        return view.read().withoutAlpha();
    }
}
