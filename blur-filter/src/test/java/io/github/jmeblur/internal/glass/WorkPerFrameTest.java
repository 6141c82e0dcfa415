package io.github.jmeblur.internal.glass;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.control.AbstractControl;
import io.github.jmeblur.harness.GlCalls;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.harness.WindowFormat;
import io.github.jmeblur.panel.FrostedGroup;
import io.github.jmeblur.panel.FrostedMaterial;
import java.nio.FloatBuffer;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What glass does on the CPU: no more often than things change, and never less. */
class WorkPerFrameTest {
    private static final float[] SMALL = {40, 40, 0, 120, 40, 0, 40, 100, 0};
    private static final float[] LARGE = {40, 40, 0, 280, 40, 0, 40, 200, 0};

    private final Pixels picture = TestPictures.detailed(GlWindow.WIDTH, GlWindow.HEIGHT);
    private final GlWindow gl = GlWindow.open();
    private final View view = gl.onScreen().show(picture);

    @Test
    void groupIsSearchedOnceHoweverManyLayersItHas() {
        AtomicInteger searches = new AtomicInteger();
        view.gui().attachChild(new Node() {
            @Override
            public int getQuantity() {
                searches.incrementAndGet();
                return super.getQuantity();
            }
        });
        for (int i = 0; i < 40; i++) {
            // Apart, in layers of two that are not neighbours in the scene graph.
            int layer = i % 20 - 10;
            Panels.attach(view, 20 + i % 8 * 55, 20 + i / 8 * 65, 20, 20, 2)
                    .getLocalTranslation()
                    .setZ(layer == 0 && i > 20 ? -0f : layer * 0.25f);
        }
        Pixels ungrouped = view.render();
        view.gui().addControl(new FrostedGroup());
        view.render();

        searches.set(0);
        assertWithin(1.01, ungrouped, view.render(), "grouped");
        assertEquals(1, searches.get());
        // Each layer has a copy, three passes and the way back.
        assertEquals(20 * 5, gl.bufferSwitches());
    }

    @Test
    void meshThatTheEngineHoldsUnchangedIsNotMeasuredAgain() {
        Mesh mesh = triangle(SMALL).getMesh();
        view.render();
        Pixels before = view.render();
        // The GPU never hears of this, and nor would anyone who does not look.
        mesh.getFloatBuffer(VertexBuffer.Type.Position).put(3, 400);
        assertIdentical(before, view.render(), "with the same vertices on the GPU");
    }

    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "true, true"})
    void changedMeshIsMeasuredAgainWhoeverDrawsItFirst(boolean shared, boolean grouped) {
        Geometry large = triangle(LARGE);
        if (grouped) {
            view.gui().addControl(new FrostedGroup());
        }
        Pixels expected = view.render();
        large.removeFromParent();

        Mesh mesh = triangle(SMALL).getMesh();
        if (shared) {
            Geometry unseen = new Geometry("drawn first", mesh, view.unshaded(ColorRGBA.Red));
            unseen.getMaterial().getAdditionalRenderState().setColorWrite(false);
            view.gui().attachChild(unseen.move(0, 0, -1));
        }
        IntStream.range(0, 3).forEach(frame -> view.render());
        FloatBuffer vertices = mesh.getFloatBuffer(VertexBuffer.Type.Position).put(0, LARGE);
        mesh.getBuffer(VertexBuffer.Type.Position).updateData(vertices);
        assertIdentical(expected, view.render(), "grown in place");
    }

    @Test
    void driverIsAskedNoMoreForManyPiecesThanForOne() {
        for (int i = 0; i < 20; i++) {
            Panels.attach(view, 20 * i, 20, 15, 15, 2);
        }
        view.render();
        int queries = GlCalls.ofFrame(gl).stateQueries();
        assertTrue(queries <= 1, queries + " queries");
    }

    /** Later engines switch it for each buffer themselves. */
    @Tag("desktop")
    @Test
    void gammaMayBeSwitchedBetweenTwoViewsOfOneCamera() {
        GlWindow gamma = GlWindow.open(WindowFormat.GAMMA);
        View first = gamma.onScreen().show(Pixels.flat(1, 1, new ColorRGBA(0.2f, 0.2f, 0.2f, 1)));
        Pixels flat = first.render();
        Panels.attach(first, 20, 20, 50, 50, 3);
        Node overlay = new Node();
        overlay.setQueueBucket(Bucket.Gui);
        overlay.attachChild(Panels.attach(first, 200, 20, 50, 50, 3));
        overlay.addControl(new AbstractControl() {
            @Override
            protected void controlUpdate(float tpf) {}

            @Override
            protected void controlRender(RenderManager manager, ViewPort viewPort) {
                manager.getRenderer().setMainFrameBufferSrgb(false);
            }
        });
        overlay.updateGeometricState();
        gamma.renderManager()
                .createPostView("overlay", first.guiViewPort().getCamera())
                .attachScene(overlay);
        try {
            for (int frame = 0; frame < 2; frame++) {
                gamma.renderer().setMainFrameBufferSrgb(true);
                GlWindow.takeErrors();
                assertWithin(1.01, flat, first.render(), "frame " + frame);
            }
        } finally {
            GlWindow.close();
        }
    }

    private Geometry triangle(float[] vertices) {
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, vertices);
        FrostedMaterial material = Panels.material(view, 6);
        material.setCornerRadius(30);
        Geometry triangle = new Geometry("triangle", mesh, material);
        view.gui().attachChild(triangle);
        return triangle;
    }
}
