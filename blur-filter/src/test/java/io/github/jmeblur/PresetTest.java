package io.github.jmeblur;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.CenterQuad;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The presets in the jar. Every supported engine runs this. */
class PresetTest {
    @Test
    void motionPresetLoadsAndBlursATurn() {
        Pixels picture = TestPictures.detailed(640, 540);
        View view = GlWindow.open().offScreen(640, 540).show(picture);
        view.viewPort().addProcessor(view.window().assets().loadFilter("Filters/JmeBlur/MotionBlur.j3f"));
        assertTrue(view.render().psnr(picture) > 35, "at rest");
        view.camera().lookAt(Vector3f.UNIT_X, Vector3f.UNIT_Y);
        assertTrue(view.render().psnr(picture) < 20, "turning");
    }

    @Test
    void glowPresetLoadsAndLightsWhatIsRoundALamp() {
        Pixels picture = Pixels.opaque(640, 540, (x, y, c) -> Math.hypot(x - 320, y - 270) < 30 ? 1 : 0);
        View view = GlWindow.open().offScreen(640, 540).show(picture);
        view.viewPort().addProcessor(view.window().assets().loadFilter("Filters/JmeBlur/Glow.j3f"));
        Pixels actual = view.render();
        assertTrue(actual.at(352, 270, 0) > 0.05, "beside the lamp");
        assertEquals(0, actual.at(10, 10, 0), "far from it");
    }

    @Test
    void translucentPresetLoadsAndBlursAPaneBeforeTheFocus() {
        View view = GlWindow.open().offScreen(640, 540);
        Scenes.covering(view, new int[] {240, 190, 160, 160}, 10, view.unshaded(ColorRGBA.Blue));
        Scenes.covering(view, new int[] {40, 190, 100, 160}, 2, view.unshaded(ColorRGBA.Red))
                .setQueueBucket(Bucket.Translucent);
        view.viewPort().addProcessor(view.window().assets().loadFilter("Filters/JmeBlur/TranslucentBlur.j3f"));
        Pixels actual = view.render();
        assertEquals(0.5, actual.at(140, 270, 0), 0.1, "the pane's side");
        assertEquals(1, actual.at(241, 270, 2), 0.05, "what is in focus");
    }

    @ParameterizedTest
    @CsvSource({
        "Blur, false",
        "DepthOfField, true",
        "PauseMenu, false",
        "EdgeBlur, true",
        "TiltShift, true",
        "ZoomBlur, false"
    })
    void presetLoadsFromTheJarAndBlurs(String name, boolean sharpCentre) {
        Pixels picture = TestPictures.detailed(640, 540);
        View view = GlWindow.open().offScreen(640, 540).show(picture);
        // Something for a lens to focus on, which leaves the picture as it is.
        Material unseen = view.unshaded(ColorRGBA.White);
        unseen.getAdditionalRenderState().setColorWrite(false);
        Geometry subject = new Geometry("subject", new CenterQuad(3, 3));
        subject.setMaterial(unseen);
        subject.setQueueBucket(Bucket.Transparent);
        view.scene().attachChild(subject);
        view.viewPort().addProcessor(view.window().assets().loadFilter("Filters/JmeBlur/" + name + ".j3f"));
        Pixels actual = view.render();
        assertTrue(actual.crop(0, 490, 50, 50).psnr(picture.crop(0, 490, 50, 50)) < 20, "the corner is blurred");
        assertEquals(sharpCentre, actual.crop(290, 255, 30, 50).psnr(picture.crop(290, 255, 30, 50)) > 35);
    }
}
