package io.github.jmeblur.internal.texture;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.TextureBlur;
import io.github.jmeblur.harness.Allocations;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.GpuObjects;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GLCapabilities;

/** How a texture blur gets on with the game around it. */
@Tag("drivers")
class TextureLifeTest {
    private final GlWindow gl = GlWindow.open();
    private final Pixels picture = TestPictures.detailed(120, 90);
    private final Texture2D source = picture.toTexture(Format.RGBA8, ColorSpace.Linear);
    private final TextureBlur blur = Textures.blur(gl, 6);

    @AfterEach
    void closeBlur() {
        blur.close();
    }

    @Test
    void inTheMiddleOfAFrameItChangesNothingElse() {
        View view = Scenes.shapes(gl.onScreen().part(0.25f, 1, 0, 0.5f));
        Geometry caller = new Geometry("caller", new Quad(50, 50), view.unshaded(ColorRGBA.Red));
        view.gui().attachChild(caller);
        view.gui().attachChild(Scenes.card(view, ColorRGBA.Green, 200, 100, new Vector3f(60, 20, 1)));
        Pixels expected = view.render();

        Texture2D[] results = new Texture2D[2];
        caller.setMaterial(new Material(caller.getMaterial().getMaterialDef()) {
            @Override
            public void render(Geometry geometry, LightList lights, RenderManager renderManager) {
                results[0] = blur.apply(source);
                results[1] = blur.bake(source);
                super.render(geometry, lights, renderManager);
            }
        });
        caller.getMaterial().setColor("Color", ColorRGBA.Red);
        assertIdentical(expected, view.render(), "the frame");
        gl.removeViews();
        for (Texture2D result : results) {
            assertPsnr(54, ExactBlur.gaussian(picture, 6), Textures.shown(gl, result), "made in a frame");
        }
    }

    @Test
    void ignoresAndKeepsTheGamesClipAndForcedMaterial() {
        View view = gl.offScreen(120, 90);
        Material forced = view.unshaded(ColorRGBA.Red);
        gl.renderManager().setForcedMaterial(forced);
        gl.renderer().setClipRect(5, 6, 7, 8);
        Texture2D result = blur.apply(source);
        int[] clip = new int[4];
        GL11.glGetIntegerv(GL11.GL_SCISSOR_BOX, clip);
        boolean clipped = GL11.glIsEnabled(GL11.GL_SCISSOR_TEST);
        Material kept = gl.renderManager().getForcedMaterial();
        gl.renderManager().setForcedMaterial(null);
        gl.renderer().clearClipRect();

        assertArrayEquals(new int[] {5, 6, 7, 8}, clip);
        assertTrue(clipped);
        assertSame(forced, kept);
        assertPsnr(54, ExactBlur.gaussian(picture, 6), Textures.shown(gl, result), "under a clip");
    }

    @Tag("desktop")
    @Test
    void warmApplyAllocatesNothingAndCloseFreesAll() {
        Textures.shown(gl, source);
        gl.frame(0);
        GpuObjects before = GpuObjects.count();
        blur.setStreak(20);
        blur.setPadding(4);
        blur.bake(source);
        blur.apply(source);
        // The engine allocates for its statistics on every draw, and on ES the harness does for every call.
        gl.renderer().getStatistics().setEnabled(false);
        long bytes = Allocations.bytesPerRun(() -> blur.apply(source));
        gl.renderer().getStatistics().setEnabled(true);
        assertEquals(0, bytes);
        assertTrue(GpuObjects.count().bytes() > before.bytes());
        blur.close();
        gl.frame(0);
        assertEquals(before, GpuObjects.count());
    }

    @Test
    void bakedTextureOutlivesARestartAndASaveAndApplyWorksAgain() {
        Texture2D baked = blur.bake(source);
        blur.apply(source);
        gl.onScreen().render();
        gl.restart();
        Pixels exact = ExactBlur.gaussian(picture, 6);
        assertPsnr(54, exact, Textures.shown(gl, blur.apply(source)), "applied after a restart");
        blur.close();
        assertPsnr(54, exact, Textures.shown(gl, baked), "baked before a restart");
        assertPsnr(54, exact, Textures.shown(gl, BinaryExporter.saveAndLoad(gl.assets(), baked)), "saved");
    }

    @Test
    void misuseGetsAClearErrorAndLosesNothing() {
        Texture2D result = blur.apply(source);
        Throwable elsewhere =
                assertThrows(ExecutionException.class, () -> CompletableFuture.runAsync(() -> blur.apply(source))
                        .get());
        assertSays("render thread", elsewhere.getCause());
        assertSays("no image", assertThrows(IllegalArgumentException.class, () -> blur.bake(new Texture2D())));
        blur.setPadding(Integer.MAX_VALUE);
        assertSays("driver's limit", assertThrows(IllegalArgumentException.class, () -> blur.apply(source)));
        assertPsnr(54, ExactBlur.gaussian(picture, 6), Textures.shown(gl, result), "after the errors");
        blur.close();
        assertSays("closed", assertThrows(IllegalStateException.class, () -> blur.apply(source)));
    }

    @Test
    void madeAndBakedOnALoaderThreadItThrowsAndWorksOnceEnqueued() throws Exception {
        FutureTask<TextureBlur> loading = new FutureTask<>(() -> {
            TextureBlur early = Textures.blur(gl, 6);
            Throwable error = assertThrows(IllegalStateException.class, () -> early.bake(source));
            assertSays("\"level loader\"", error);
            assertSays("Application.enqueue", error);
            return early;
        });
        new Thread(loading, "level loader").start();
        try (TextureBlur early = loading.get()) {
            assertPsnr(54, ExactBlur.gaussian(picture, 6), Textures.shown(gl, early.bake(source)), "enqueued");
        }
    }

    @Tag("desktop")
    @Test
    void followsTheContextToANewRenderThread() throws Exception {
        blur.apply(source);
        long window = GLFW.glfwGetCurrentContext();
        GLCapabilities capabilities = GL.getCapabilities();
        GLFW.glfwMakeContextCurrent(0);
        FutureTask<Pixels> rendering = new FutureTask<>(() -> {
            GLFW.glfwMakeContextCurrent(window);
            GL.setCapabilities(capabilities);
            try {
                return Textures.shown(gl, blur.apply(source));
            } finally {
                GLFW.glfwMakeContextCurrent(0);
            }
        });
        try {
            new Thread(rendering).start();
            assertPsnr(54, ExactBlur.gaussian(picture, 6), rendering.get(), "on the new thread");
            assertSays("render thread", assertThrows(IllegalStateException.class, () -> blur.apply(source)));
        } finally {
            GLFW.glfwMakeContextCurrent(window);
        }
    }

    private static void assertSays(String cause, Throwable error) {
        assertTrue(error.getMessage().contains(cause), error.getMessage());
    }
}
