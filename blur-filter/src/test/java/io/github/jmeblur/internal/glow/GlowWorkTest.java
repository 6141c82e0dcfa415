package io.github.jmeblur.internal.glow;

import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static io.github.jmeblur.internal.glow.Twins.GLOW;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.post.FilterPostProcessor;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.GlowFilter;
import io.github.jmeblur.GlowSource;
import io.github.jmeblur.harness.Allocations;
import io.github.jmeblur.harness.GlCalls;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.Puppet;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.panel.FrostedMaterial;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a frame of glow asks of the GPU and the heap, and what it leaves behind. */
class GlowWorkTest {
    private GlWindow gl = GlWindow.open();

    @ParameterizedTest
    @CsvSource({
        "PICTURE, true, 1, 12",
        "OBJECTS, true, 1, 13",
        "BOTH, true, 1, 14",
        "OBJECTS, false, 1, 1",
        "BOTH, false, 1, 12",
        "BOTH, true, 0, 1"
    })
    void passesAt1080p(GlowSource source, boolean objectGlows, float intensity, int passes) {
        Twins twins = new Twins(gl.offScreen(1920, 1080), true);
        gl.discardPixels(true);
        twins.ball(twins.material(objectGlows ? GLOW : ColorRGBA.Black), 0, 0, 0);
        GlowFilter filter = new GlowFilter();
        filter.setSource(source);
        filter.setIntensity(intensity);
        twins.view().filter(null, 1, filter);
        gl.frame(0);
        GlCalls calls = GlCalls.ofFrame(gl);
        // The scene has one too.
        assertEquals(passes + 1, calls.passes().size());
        assertEquals(List.of(), calls.loads());
        assertEquals(0, calls.bytesRead());
    }

    @Test
    void onlyWhatGlowsIsDrawnAgain() {
        Twins twins = new Twins(gl.offScreen(64, 48), true);
        List<Geometry> balls = IntStream.range(0, 9)
                .mapToObj(i -> twins.ball(twins.material(i == 0 ? GLOW : ColorRGBA.Black), i - 4, 0, 0))
                .toList();
        twins.view().filter(Twins.filter(20));
        gl.frame(0);
        gl.frame(0);
        int draws = gl.draws();
        balls.subList(3, 5).forEach(ball -> GlowFilter.setGlow(ball, GLOW));
        gl.frame(0);
        assertEquals(draws + 2, gl.draws());
        GlowFilter.setGlow(balls.get(0), ColorRGBA.Black);
        gl.frame(0);
        assertEquals(draws + 1, gl.draws());
    }

    @Test
    void frostedGlassDoesNotCountAsGlowing() {
        Twins twins = new Twins(gl.offScreen(64, 48), true);
        twins.ball(new FrostedMaterial(gl.assets()), 0, 0, 0);
        twins.view().filter(new PassThroughFilter());
        gl.frame(0);
        gl.frame(0);
        int draws = gl.draws();
        twins.view().viewPort().clearProcessors();
        twins.view().filter(Twins.filter(20));
        gl.frame(0);
        gl.frame(0);
        assertEquals(draws, gl.draws());
    }

    @Test
    void gamesTechniqueBorrowsTheDepthOnlyWhileItShows() {
        gl = GlWindow.openEmpty();
        Twins twins = new Twins(gl.offScreen(64, 48), true);
        twins.ball(twins.material(GLOW), 0, 0, 0);
        twins.view().filter(Twins.filter(20));
        gl.frame(0);
        gl.frame(0);
        int frameBuffers = gl.statistic("FrameBuffers (M)");
        Geometry ball = twins.ball(GlowingObjectsTest.wavy(twins), 0, 0, 0);
        gl.frame(0);
        gl.frame(0);
        assertEquals(frameBuffers + 1, gl.statistic("FrameBuffers (M)"));
        ball.removeFromParent();
        gl.frame(0);
        assertEquals(frameBuffers, gl.statistic("FrameBuffers (M)"));
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"OBJECTS, 1", "BOTH, 4"})
    void nothingIsMadeWhenThingsStartToGlow(GlowSource source, int samples) {
        gl = GlWindow.openWithoutShaders();
        Twins twins = new Twins(gl.offScreen(131, 96, Format.RGBA16F), true);
        crowd(twins);
        GlowFilter filter = Twins.filter(80);
        filter.setSource(source);
        twins.view().filter(Format.RGBA16F, samples, filter);
        gl.frame(0);
        gl.idle();
        int shaders = gl.compiledShaders();
        GlowFilter.setGlow(twins.view().scene(), GLOW);
        assertTrue(twins.view().render().mean() > 0.01);
        assertEquals(0, gl.newFrameBuffers());

        filter.setDirt(Pixels.flat(2, 2, ColorRGBA.Gray).toTexture(Format.RGBA8, ColorSpace.Linear));
        for (float sigma = 0; sigma < 1000; sigma = 1.3f * sigma + 1) {
            filter.setSigma(sigma);
            filter.setSpread(sigma % 3);
            gl.frame(0);
        }
        assertEquals(shaders, gl.compiledShaders());
    }

    /** A running processor has no depth texture for it. */
    @Tag("drivers")
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void sourceMayChangeWhileItRuns(int samples) {
        Twins twins = new Twins(gl.offScreen(Twins.WIDTH, Twins.HEIGHT, Format.RGBA32F), true);
        twins.ball(twins.material(GLOW), 0, 0, 0);
        twins.ball(GlowingObjectsTest.wavy(twins), 3, 0, 0);
        twins.obstacle();
        GlowFilter filter = Twins.filter(40);
        twins.view().filter(Format.RGBA16F, samples, filter);
        Pixels expected = twins.view().render();
        twins.view().viewPort().clearProcessors();

        filter.setSource(GlowSource.PICTURE);
        twins.view().filter(Format.RGBA16F, samples, filter);
        assertEquals(0, twins.view().render().mean());
        filter.setSource(GlowSource.OBJECTS);
        assertWithin(0.1, expected, twins.view().render(), "the first frame");
        assertWithin(0.1, expected, twins.view().render(), "the second frame");
    }

    /** The technique asks to write depth, which is the scene's own, and the next filter reads that. */
    @Tag("drivers")
    @Test
    void gamesTechniqueLeavesItsMaterialAndTheDepthAlone() {
        Twins twins = new Twins(gl.offScreen(Twins.WIDTH, Twins.HEIGHT, Format.RGBA32F), true);
        Geometry ghost = twins.ball(GlowingObjectsTest.wavy(twins), 0, 0, 2);
        ghost.getMaterial().getAdditionalRenderState().setDepthWrite(false);
        twins.ball(twins.material(GLOW), 1, 0, -2);
        GlowFilter first = Twins.filter(0);
        first.setColor(ColorRGBA.Black);
        FilterPostProcessor processor = twins.view().filter(first, Twins.filter(0));
        Pixels afterAnother = twins.view().render();
        assertEquals(
                "Default", ghost.getMaterial().getActiveTechnique().getDef().getName());
        processor.removeFilter(first);
        assertIdentical(twins.view().render(), afterAnother, "after another glow");
    }

    @Tag("desktop")
    @Test
    void pulsingGlowAllocatesNothingMoreThanTheEngineDoes() {
        Twins twins = new Twins(gl.offScreen(48, 32), true);
        View view = twins.view();
        Node group = crowd(twins);
        twins.ball(twins.material(GLOW), 0, 0, 0)
                .getMaterial()
                .setTexture("GlowMap", Pixels.flat(2, 2, ColorRGBA.Gray).toTexture(Format.RGBA8, ColorSpace.Linear));
        GlowFilter filter = Twins.filter(20);
        filter.setSource(GlowSource.BOTH);
        ColorRGBA pulse = new ColorRGBA();
        Runnable frame = () -> {
            pulse.r = 1.5f - pulse.r;
            GlowFilter.setGlow(view.scene().getChild(0), pulse);
            GlowFilter.setGlow(group.getChild(0), pulse);
            filter.setIntensity(pulse.r);
            filter.setThreshold(pulse.r);
            filter.setColor(pulse);
            gl.frame(GlWindow.FRAME_SECONDS);
        };
        // The engine allocates for its statistics on every draw.
        gl.renderer().getStatistics().setEnabled(false);
        view.filter(filter);
        IntStream.range(0, 30).forEach(i -> frame.run());
        long ours = Allocations.bytesPerRun(frame);
        view.viewPort().clearProcessors();
        view.filter(new PassThroughFilter());
        long engines = Allocations.bytesPerRun(frame);
        assertTrue(ours <= engines, ours + " bytes a frame, against " + engines + " without the glow");
    }

    /** Runners that need each size of skinning, and a group of instances, which is returned. None of them glows. */
    private static Node crowd(Twins twins) {
        for (int joints : new int[] {0, 70}) {
            twins.view().scene().attachChild(new Puppet(twins.toMark(GLOW), joints).node());
        }
        InstancedNode instances = new InstancedNode("instances");
        Geometry member = twins.ball(twins.toMark(GLOW), 2, 0, 0);
        member.getMaterial().setBoolean("UseInstancing", true);
        instances.attachChild(member);
        twins.view().scene().attachChild(instances);
        instances.instance();
        return instances;
    }
}
