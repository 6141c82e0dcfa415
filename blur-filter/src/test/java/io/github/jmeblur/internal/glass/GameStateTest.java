package io.github.jmeblur.internal.glass;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.bounding.BoundingVolume;
import com.jme3.material.MatParamOverride;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.control.AbstractControl;
import com.jme3.scene.shape.Quad;
import com.jme3.shader.VarType;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.panel.FrostedGlass;
import io.github.jmeblur.panel.FrostedMaterial;
import io.github.jmeblur.panel.FrostedPanel;
import java.util.List;
import java.util.stream.IntStream;
import jme3tools.optimize.GeometryBatchFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a game sets around its glass: clipping, stencils, overrides, bounds and batches. */
@Tag("drivers")
class GameStateTest {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 240;
    private static final int[] BOX = {60, 50, 200, 140};

    private final Pixels picture = TestPictures.detailed(WIDTH, HEIGHT);
    private final Pixels blurred = ExactBlur.gaussian(picture, 6);
    private final View view = GlWindow.open().offScreen(WIDTH, HEIGHT).show(picture);

    @Test
    void clipRectangleHoldsForTheGlassAndForWhatFollows() {
        Panels.attach(view, 0, 0, WIDTH, HEIGHT, 6).addControl(new AbstractControl() {
            @Override
            protected void controlUpdate(float tpf) {}

            @Override
            protected void controlRender(RenderManager manager, ViewPort viewPort) {
                manager.getRenderer().setClipRect(BOX[0], BOX[1], BOX[2], BOX[3]);
            }
        });
        view.gui().attachChild(Scenes.card(view, ColorRGBA.Red, WIDTH, 100, new Vector3f(0, 0, 5)));
        Pixels expected = Panels.overlay(blurred, Pixels.flat(WIDTH, HEIGHT, ColorRGBA.Red), 0, 0, WIDTH, 100);
        Panels.assertGlass(picture, expected, view.render(), BOX, "clipped");
    }

    @Test
    void stencilMasksTheGlassAndNoOtherGlass() {
        view.viewPort().getOutputFrameBuffer().setDepthTarget(FrameBufferTarget.newTarget(Format.Depth24Stencil8));
        Geometry window = Scenes.card(view, ColorRGBA.Red, BOX[2], BOX[3], new Vector3f(BOX[0], BOX[1], -1));
        window.getMaterial().getAdditionalRenderState().setColorWrite(false);
        stencil(window, RenderState.StencilOperation.Increment, RenderState.TestFunction.Always);
        FrostedPanel panel = Panels.attach(view, 0, 0, WIDTH, HEIGHT, 6);
        stencil(panel, RenderState.StencilOperation.Keep, RenderState.TestFunction.NotEqual);
        view.gui().attachChild(window);
        Panels.assertGlass(picture, blurred, view.render(), BOX, "stencilled");

        panel.removeFromParent();
        Panels.attach(view, 0, 0, WIDTH, HEIGHT, 6);
        assertPsnr(50, blurred, view.render(), "glass with no stencil");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void overridesMeantForOtherMaterialsChangeNothing(boolean forced) {
        Scenes.covering(view, BOX, 5, Panels.material(view, 6));
        view.filter(Blurs.inPixels(2));
        Pixels expected = view.render();
        Texture2D red = Pixels.flat(1, 1, new ColorRGBA(1, 0, 0, 0.5f)).toTexture();
        List<MatParamOverride> overrides = List.of(
                new MatParamOverride(VarType.Texture2D, "Mask", red),
                new MatParamOverride(VarType.Texture2D, "Source", red),
                new MatParamOverride(VarType.Vector4, "Mapping", Vector4f.ZERO),
                new MatParamOverride(VarType.Int, "Samples", 1));
        RenderManager manager = view.window().renderManager();
        overrides.forEach(forced ? manager::addForcedMatParam : view.scene()::addMatParamOverride);
        try {
            assertIdentical(expected, view.render(), "overridden");
            assertTrue(overrides.stream().allMatch(MatParamOverride::isEnabled));
        } finally {
            overrides.forEach(manager::removeForcedMatParam);
        }
    }

    @Test
    void whatIsDrawnDoesNotDependOnTheBound() {
        FrostedMaterial material = Panels.material(view, 6);
        material.setCornerRadius(30);
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, new float[] {40, 40, 0, 280, 40, 0, 40, 200, 0});
        Geometry triangle = new Geometry("triangle", mesh, material);
        view.gui().attachChild(triangle);
        Pixels withNoBound = view.render();
        assertPsnr(50, blurred.crop(70, 70, 60, 50), withNoBound.crop(70, 70, 60, 50), "no bound yet");
        assertWithin(1e-3, picture.crop(40, 40, 6, 6), withNoBound.crop(40, 40, 6, 6), "the rounded corner");
        for (BoundingVolume bound : List.of(new BoundingBox(), new BoundingSphere())) {
            triangle.setModelBound(bound);
            triangle.updateModelBound();
            assertIdentical(withNoBound, view.render(), "with a " + bound.getType());
        }
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void batchingChangesNothing(boolean panel, boolean batchNode) {
        Node parent = batchNode ? new BatchNode() : new Node();
        Geometry glass = panel
                ? Panels.inPixels(new FrostedPanel(view.window().assets(), 4, 3), 6)
                : new Geometry("glass", new Quad(4, 3), Panels.material(view, 6));
        ((FrostedGlass) glass.getMaterial()).setCornerRadius(1);
        glass.setQueueBucket(Bucket.Transparent);
        parent.attachChild(glass.move(-2, -1, 2));
        // The sky is drawn after every opaque thing, whatever their order.
        view.scene().getChild(0).setQueueBucket(Bucket.Sky);
        view.scene().attachChild(parent);
        Pixels expected = view.render();
        assertDifferent(picture, expected, "the glass shows");
        if (parent instanceof BatchNode batch) {
            batch.batch();
        } else {
            GeometryBatchFactory.optimize(parent);
        }
        assertPsnr(45, expected, view.render(), "batched");
    }

    @ParameterizedTest
    @ValueSource(floats = {0.5f, 0.333f})
    void steadyFramesMakeNothingInASplitScreenWithGlassInEveryBucket(float split) {
        GlWindow gl = GlWindow.open();
        View half = gl.onScreen().part(split, 1, 0, 1).show(picture);
        half.filter(new PassThroughFilter());
        for (Bucket bucket : List.of(Bucket.Transparent, Bucket.Translucent)) {
            Scenes.covering(half, BOX, 5, Panels.material(half, 6)).setQueueBucket(bucket);
        }
        Panels.attach(half, 10, 10, 90, 90, 20);
        IntStream.range(0, 3).forEach(frame -> gl.frame(0));
        int kept = gl.statistic("Textures (M)");
        gl.frame(0);
        assertTrue(gl.textures() <= kept, "made " + (gl.textures() - kept));
    }

    private static void stencil(Geometry geometry, RenderState.StencilOperation onPass, RenderState.TestFunction test) {
        RenderState.StencilOperation keep = RenderState.StencilOperation.Keep;
        geometry.getMaterial()
                .getAdditionalRenderState()
                .setStencil(true, keep, keep, onPass, keep, keep, onPass, test, test);
    }
}
