package io.github.jmeblur.internal.engine;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.post.Filter;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeSystem;
import com.jme3.system.NativeLibraryLoader;
import com.jme3.texture.Image.Format;
import com.jme3.util.BufferUtils;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.FocusBlurFilter;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.internal.focus.FocusReference;
import io.github.jmeblur.panel.FrostedPanel;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

/** A short run on LWJGL 2. The harness's window is built on LWJGL 3, so this is a plain application. */
class Lwjgl2IT extends SimpleApplication {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 240;
    private static final Pixels PICTURE = TestPictures.detailed(WIDTH, HEIGHT);

    private final CompletableFuture<Void> result = new CompletableFuture<>();

    Lwjgl2IT() {
        super(new AppState[0]);
    }

    @Test
    void filtersGlassAndPresetsDrawRightly() throws Exception {
        assertEquals("jMonkeyEngine " + System.getProperty("engine"), JmeSystem.getFullName());
        Logger.getLogger("").setLevel(Level.WARNING);
        Path natives = Files.createDirectories(Path.of("target", "lwjgl-2"));
        NativeLibraryLoader.setCustomExtractionFolder(natives.toAbsolutePath().toString());
        AppSettings wanted = new AppSettings(true);
        wanted.setResolution(WIDTH, HEIGHT);
        wanted.setGammaCorrection(false);
        wanted.setAudioRenderer(null);
        setSettings(wanted);
        setShowSettings(false);
        start();
        try {
            result.get(2, TimeUnit.MINUTES);
        } finally {
            stop();
        }
    }

    @Override
    public void simpleInitApp() {
        try {
            // LWJGL 3 has no such class.
            assertEquals(
                    "2",
                    ((String) Class.forName("org.lwjgl.Sys")
                                    .getMethod("getVersion")
                                    .invoke(null))
                            .substring(0, 1));
            addWall();
            checkFilters();
            checkGlass();
            result.complete(null);
        } catch (ReflectiveOperationException | AssertionError failure) {
            result.completeExceptionally(failure);
        }
    }

    @Override
    public void handleError(String message, Throwable cause) {
        result.completeExceptionally(new IllegalStateException(message, cause));
    }

    /** It fills the view, at distance 10. */
    private void addWall() {
        Material paint = new Material(assetManager, "Common/MatDefs/Misc/Unshaded.j3md");
        paint.setTexture("ColorMap", PICTURE.toTexture());
        float height = 20 * cam.getFrustumTop() / cam.getFrustumNear();
        float width = height * WIDTH / HEIGHT;
        Geometry wall = new Geometry("wall", new Quad(width, height));
        wall.setMaterial(paint);
        rootNode.attachChild(wall.move(-width / 2, -height / 2, 0));
    }

    private void checkFilters() {
        assertPsnr(52, ExactBlur.gaussian(PICTURE, 6), through(Blurs.inPixels(6)), "blur on LWJGL 2");
        Pixels disc = ExactBlur.disc(PICTURE, 6, ExactBlur.Edge.CLAMP, 1);
        // Past the border a lens continues the mean of two pixels, which this reference does not.
        Pixels lens = through(Blurs.lensInPixels(6, 5));
        assertPsnr(38, disc.crop(10, 10, 300, 220), lens.crop(10, 10, 300, 220), "lens on LWJGL 2");
        FocusBlurFilter focus = Blurs.focusInPixels(6);
        Pixels varying =
                ExactBlur.varying(PICTURE, FocusReference.sigmas(focus, WIDTH, HEIGHT, null), ExactBlur.Edge.CLAMP, 5);
        assertPsnr(45, varying, ExactBlur.everyNth(through(focus), 5), "focus blur on LWJGL 2");
        Pixels glowing = SoftGlow.ofPicture(PICTURE, 10).map(value -> Math.min(value, 1));
        assertPsnr(50, glowing, through(new SoftGlow(10, false)), "glow on LWJGL 2");
        Pixels zoomed = ExactBlur.everyNth(through(new SoftZoom(6)), SoftZoom.STEP);
        assertPsnr(45, SoftZoom.exact(PICTURE, 6), zoomed, "zoom on LWJGL 2");
        Pixels panes = ExactBlur.everyNth(through(new SoftPanes(6)), SoftPanes.STEP);
        assertPsnr(43, SoftPanes.exact(PICTURE, 6), panes, "the translucent bucket on LWJGL 2");

        FilterPostProcessor motion = assetManager.loadFilter("Filters/JmeBlur/MotionBlur.j3f");
        viewPort.addProcessor(motion);
        assertPsnr(35, PICTURE, draw(), "motion blur at rest on LWJGL 2");
        for (int step = 2; step >= 0; step--) {
            cam.lookAt(Vector3f.UNIT_X.mult(0.5f * step), Vector3f.UNIT_Y);
            Pixels turning = draw();
            assertTrue(step > 0 || turning.psnr(PICTURE) < 20, "a turn smears");
        }
        viewPort.removeProcessor(motion);
        assertPsnr(55, PICTURE, draw(), "the turn ends where it began");
    }

    private void checkGlass() {
        FrostedPanel panel = new FrostedPanel(assetManager, WIDTH, HEIGHT);
        panel.setReferenceHeight(0);
        guiNode.attachChild(panel);
        assertPsnr(50, ExactBlur.gaussian(PICTURE, 8), draw(), "glass on LWJGL 2");
    }

    private Pixels through(Filter filter) {
        FilterPostProcessor processor = new FilterPostProcessor(assetManager);
        processor.setFrameBufferFormat(Format.RGBA16F);
        processor.addFilter(filter);
        viewPort.addProcessor(processor);
        Pixels picture = draw();
        viewPort.removeProcessor(processor);
        return picture;
    }

    private Pixels draw() {
        rootNode.updateGeometricState();
        guiNode.updateGeometricState();
        renderManager.render(1 / 60f, true);
        ByteBuffer bytes = BufferUtils.createByteBuffer(WIDTH * HEIGHT * Pixels.CHANNELS);
        renderer.readFrameBuffer(null, bytes);
        return Pixels.opaque(
                WIDTH, HEIGHT, (x, y, c) -> (bytes.get((y * WIDTH + x) * Pixels.CHANNELS + c) & 255) / 255.0);
    }
}
