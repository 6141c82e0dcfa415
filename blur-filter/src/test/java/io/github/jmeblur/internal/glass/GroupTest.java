package io.github.jmeblur.internal.glass;

import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.GuiComparator;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.panel.FrostedGroup;
import io.github.jmeblur.panel.FrostedPanel;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL15;

/** Panels that share a backdrop. */
class GroupTest {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 360;

    private final Pixels picture = TestPictures.detailed(WIDTH, HEIGHT);
    private final View view = GlWindow.open().onScreen().show(picture);
    private final FrostedGroup group = new FrostedGroup();

    @BeforeEach
    void addTheGroup() {
        view.gui().addControl(group);
    }

    @Test
    void hundredPanelsLeaveTheWindowOnceAndEachShowsTheExactBlur() {
        Pixels blurred = ExactBlur.gaussian(picture, 16);
        for (int i = 0; i < 100; i++) {
            attach(i % 10 * 48, i / 10 * 36, 40, 30, 0, 16);
        }
        view.render();
        Pixels actual = view.render();
        assertPsnr(
                52, Panels.mix(picture, blurred, (x, y, c) -> x % 48 < 40 && y % 36 < 30 ? 1 : 0), actual, "the grid");
        assertTrue(view.window().bufferSwitches() <= 12, view.window().bufferSwitches() + " switches");

        group.setEnabled(false);
        view.render();
        assertTrue(view.window().bufferSwitches() >= 500, "a disabled group shares nothing");
    }

    @ParameterizedTest
    @ValueSource(floats = {40, 40.3f, 40.5f})
    void rowsThatTouchShowNoSeam(float height) {
        view.show(Pixels.flat(1, 1, ColorRGBA.White));
        for (int row = 0; row < 4; row++) {
            attach(50, 50 + row * height, 200, height, 0, 16).setTint(new ColorRGBA(0, 0, 0, 0.5f));
        }
        assertWithin(1, Pixels.flat(200, 160, ColorRGBA.Gray), view.render().crop(50, 50, 200, 160), "rows");
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void panelsAsLargeAs4kShowNoSeam(boolean turned) {
        View wide = GlWindow.open().offScreen(3840, 2160).show(Pixels.flat(1, 1, ColorRGBA.White));
        wide.gui().addControl(new FrostedGroup());
        for (int row = 0; row < 2; row++) {
            FrostedPanel panel =
                    new FrostedPanel(wide.window().assets(), turned ? 1080.3f : 3841.7f, turned ? 3841.7f : 1080.3f);
            panel.setTint(new ColorRGBA(0, 0, 0, 0.5f));
            panel.rotate(0, 0, turned ? FastMath.HALF_PI : 0);
            wide.gui().attachChild(panel.move(turned ? 3841 : -0.7f, row * 1080.3f, 0));
        }
        wide.window().frame(0);
        Pixels seam = wide.part(0, 1, 0.49f, 0.51f).read();
        assertWithin(1, Pixels.flat(seam.width(), seam.height(), ColorRGBA.Gray), seam, "4K rows");
    }

    @Test
    void membersMayDifferAndDoNotSeeEachOtherButAHigherLayerSeesThem() {
        attach(20, 20, 200, 320, 0, 3).setTint(new ColorRGBA(1, 0, 0, 0.5f));
        attach(220, 20, 100, 320, 0, 20).setQuality(BlurQuality.HIGH);
        attach(320, 20, 100, 320, 0, 3).setKernel(BlurKernel.BOX);
        Pixels lower = view.render();
        Pixels expected = Panels.overlay(
                ExactBlur.gaussian(picture, 20),
                Blurs.graded(ExactBlur.gaussian(picture, 3), 1, new ColorRGBA(1, 0, 0, 0.5f)),
                0,
                0,
                220,
                HEIGHT);
        expected = Panels.overlay(
                expected,
                ExactBlur.convolve(picture, ExactBlur.boxKernel(3), ExactBlur.Edge.CLAMP),
                320,
                0,
                WIDTH,
                HEIGHT);
        Panels.assertGlass(picture, expected, lower, new int[] {20, 20, 400, 320}, "siblings");

        attach(150, 100, 200, 100, 1, 5);
        Panels.assertGlass(lower, ExactBlur.gaussian(lower, 5), view.render(), new int[] {150, 100, 200, 100}, "above");
    }

    @Test
    void memberThatShrinksMovesAndFadesIsRightInTheBuffersThatItLeavesBehind() {
        FrostedPanel panel = attach(0, 0, 1, 1, 0, 0);
        for (int step = 0; step < 8; step++) {
            int[] box = {37 * step - 20, 29 * step, 300 - 17 * step, 200 - 13 * step};
            float sigma = new float[] {1, 3, 0.7f, 9}[step % 4];
            panel.setLocalTranslation(box[0], box[1], 0);
            panel.setSize(box[2], box[3]);
            panel.setSigma(sigma);
            Panels.assertGlass(picture, ExactBlur.gaussian(picture, sigma), view.render(), box, "step " + step);
        }
    }

    @Test
    void otherGlassMayBeDrawnBetweenTwoMembers() {
        FrostedPanel first = attach(0, 0, 240, HEIGHT, 0, 6);
        first.setTint(ColorRGBA.Red);
        FrostedPanel between = attach(0, 0, 100, 100, 1, 6);
        attach(240, 0, 240, HEIGHT, 0, 6);
        List<Spatial> order = List.copyOf(view.gui().getChildren());
        view.guiViewPort().getQueue().setGeometryComparator(Bucket.Gui, new GuiComparator() {
            @Override
            public int compare(Geometry a, Geometry b) {
                return order.indexOf(a) - order.indexOf(b);
            }
        });
        assertEquals(1, order.indexOf(between));
        assertPsnr(
                50,
                ExactBlur.gaussian(picture, 6).crop(240, 0, 240, HEIGHT),
                view.render().crop(240, 0, 240, HEIGHT),
                "the last");
    }

    @Test
    void everyFrameTakesANewBackdropEvenIfAMemberIsNeverDrawn() {
        attach(50, 50, 100, 100, 0, 6);
        FrostedPanel skipped = attach(250, 50, 100, 100, 0, 6);
        RenderManager manager = view.window().renderManager();
        manager.setRenderFilter(geometry -> !geometry.equals(skipped));
        view.render();
        manager.setRenderFilter(null);
        view.gui().getChild(0).removeFromParent();
        Pixels next = TestPictures.detailed(WIDTH, HEIGHT, 2);
        Panels.assertGlass(
                next,
                ExactBlur.gaussian(next, 6),
                view.show(next).render(),
                new int[] {250, 50, 100, 100},
                "next frame");
    }

    @Test
    void panelsInOppositeCornersBlurOnlyTheCorners() {
        attach(0, 0, 40, 30, 0, 4);
        attach(440, 330, 40, 30, 0, 4);
        view.render();
        long corners = pixelsDrawn();
        attach(0, 0, WIDTH, HEIGHT, 0, 4).setOpacity(1e-3f);
        long whole = pixelsDrawn() - WIDTH * HEIGHT;
        assertTrue(corners < whole / 5, corners + " pixels against " + whole);
    }

    @Test
    void clonedAndLoadedGroupsWorkOnTheirOwn() {
        Node rows = new Node();
        rows.addControl(new FrostedGroup());
        view.gui().removeControl(group);
        rows.attachChild(attach(50, 50, 100, 50, 0, 6));
        rows.attachChild(attach(50, 100, 100, 50, 0, 6));
        for (Spatial copy :
                List.of(rows.clone(), BinaryExporter.saveAndLoad(view.window().assets(), rows))) {
            view.gui().detachAllChildren();
            view.gui().attachChild(copy);
            Panels.assertGlass(
                    picture, ExactBlur.gaussian(picture, 6), view.render(), new int[] {50, 50, 100, 100}, "copy");
        }
    }

    /** By the driver's own count, less the picture behind. */
    private long pixelsDrawn() {
        int query = GL15.glGenQueries();
        GL15.glBeginQuery(GL15.GL_SAMPLES_PASSED, query);
        view.render();
        GL15.glEndQuery(GL15.GL_SAMPLES_PASSED);
        long pixels = GL15.glGetQueryObjecti(query, GL15.GL_QUERY_RESULT);
        GL15.glDeleteQueries(query);
        return pixels - WIDTH * HEIGHT;
    }

    private FrostedPanel attach(float left, float bottom, float width, float height, float z, float sigma) {
        FrostedPanel panel = Panels.inPixels(new FrostedPanel(view.window().assets(), width, height), sigma);
        view.gui().attachChild(panel.move(left, bottom, z));
        return panel;
    }
}
