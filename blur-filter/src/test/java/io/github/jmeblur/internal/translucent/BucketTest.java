package io.github.jmeblur.internal.translucent;

import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static io.github.jmeblur.harness.PictureAssertions.assertWorstPatch;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.RenderState;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.post.filters.TranslucentBucketFilter;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.Blurs;
import io.github.jmeblur.GlowFilter;
import io.github.jmeblur.GlowSource;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.ZoomBlurFilter;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.PassThroughFilter;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.View;
import io.github.jmeblur.harness.WorstPatch;
import io.github.jmeblur.internal.glass.Panels;
import io.github.jmeblur.internal.translucent.Swarm.Kind;
import io.github.jmeblur.internal.translucent.Yard.Blur;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The filter as a stand-in for the engine's. */
@Tag("drivers")
class BucketTest {
    @ParameterizedTest
    @CsvSource({"1, false", "1, true", "4, false", "4, true"})
    void withNoLensAndNoShutterItDrawsWhatTheEnginesWould(int samples, boolean afterAnother) {
        Yard yard = new Yard(Blur.NONE, GlWindow.open().samplesGivenFor(samples));
        FollowingTest.oneOfEach(yard).rotate(0, 0, 0.2f);
        yard.solid(4, ColorRGBA.Blue, 50, 0, 90, 40).rotate(0, 0, 0.1f);
        if (afterAnother) {
            yard.processor.removeFilter(yard.filter);
            yard.processor.addFilter(new BlurFilter(0));
            yard.processor.addFilter(yard.filter);
        }
        Pixels ours = yard.blurred();
        yard.processor.removeFilter(yard.filter);
        yard.processor.addFilter(new TranslucentBucketFilter());
        assertWithin(0.5, yard.blurred(), ours, samples + " samples");
    }

    @ParameterizedTest
    @EnumSource(names = {"Modulate", "ModulateX2", "Screen", "Exclusion"})
    void blendModeThatCannotBeLayeredIsSharpAndInOrder(BlendMode blend) {
        Yard yard = new Yard(Blur.LENS);
        Geometry stain = yard.pane(10, blend, 60, 30, 80, 60);
        stain.getMaterial().setColor("Color", new ColorRGBA(0.4f, 0.8f, 0.2f, 1));
        // They are even, and overhang the view, so their blur changes nothing and their order does.
        for (float distance : new float[] {30, 20, 16, 14, 12, 3}) {
            Geometry sheet = yard.pane(distance, BlendMode.Alpha, -60, -60, 320, 240);
            sheet.getMaterial().clearParam("ColorMap");
            sheet.getMaterial().setColor("Color", new ColorRGBA(distance / 30, 0.5f, 3 / distance, 0.4f));
        }
        assertWithin(1, yard.sharp(), yard.blurred(), blend + " between six layers");
    }

    @ParameterizedTest
    @ValueSource(floats = {Yard.FOCUS, 2.9f})
    void frostedGlassShowsTheBlurredThingsBehindIt(float focus) {
        Yard yard = new Yard(Blur.LENS);
        yard.lens.setFocusDistance(focus);
        yard.lens.setNearScale(focus < Yard.FOCUS ? 0 : 0.08f);
        FollowingTest.oneOfEach(yard);
        Pixels behind = yard.blurred();
        Scenes.covering(yard.view, new int[] {0, 0, Yard.WIDTH, Yard.HEIGHT}, 1.5f, Panels.material(yard.view, 3))
                .setQueueBucket(Bucket.Translucent);
        assertWorstPatch(2, ExactBlur.gaussian(behind, 3), yard.blurred(), "frosted");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void eachHalfOfASplitScreenKeepsItsBucket(int samples) {
        GlWindow gl = GlWindow.open();
        Yard[] halves = new Yard[2];
        for (int i = 0; i < 2; i++) {
            halves[i] = new Yard(gl.onScreen().part(0, 0.5f, i / 2f, (i + 1) / 2f), Blur.LENS, samples);
            halves[i].pane(20, BlendMode.Alpha, 60, 60, 160, 160);
            new Swarm(halves[i], Kind.TRIANGLES, BlendMode.Alpha).add(2.5f, 340, 180, 60);
        }
        View plain = gl.onScreen().part(0.5f, 1, 0, 0.5f);
        Geometry card = Scenes.covering(plain, new int[] {0, 0, 480, 360}, 5, plain.unshaded(ColorRGBA.Green));
        card.setQueueBucket(Bucket.Translucent);
        Pixels blurred = halves[0].blurred();
        assertWithin(0.5, blurred, halves[1].view.read().withoutAlpha(), "the other half");
        assertEquals(1, plain.read().at(50, 50, 1), "the view with no filter");

        halves[0].processor.removeFilter(halves[0].filter);
        assertTrue(WorstPatch.of(blurred, halves[0].blurred()).error() > 30, "the blur showed");
        assertWithin(0.5, blurred, halves[1].view.read().withoutAlpha(), "the half that keeps its filter");
        Pixels withoutFilter = halves[0].view.read();
        halves[0].view.viewPort().clearProcessors();
        assertWorstPatch(20, halves[0].view.render(), withoutFilter, "the engine draws the bucket again");
    }

    @Test
    void laterFiltersSeeTheBucket() {
        Yard yard = new Yard(Blur.LENS, 4);
        FollowingTest.oneOfEach(yard);
        Pixels before = yard.blurred();
        yard.processor.addFilter(Blurs.inPixels(3));
        assertWorstPatch(1, ExactBlur.gaussian(before, 3), yard.blurred(), "blurred again");
    }

    /** It writes depth when it is drawn directly, and none from a layer. */
    @Test
    void blurredPaneStillGlowsAndIsSparedByAZoom() {
        Yard yard = new Yard(Blur.LENS);
        Geometry pane = yard.pane(7, BlendMode.Alpha, 110, 30, 60, 60);
        Pixels plain = yard.blurred().crop(115, 35, 50, 50);
        ZoomBlurFilter zoom = new ZoomBlurFilter();
        zoom.setZoom(0.4f);
        yard.processor.addFilter(zoom);
        MotionBlurFilter.setKeptSharp(pane, true);
        assertWithin(1, plain, yard.blurred().crop(115, 35, 50, 50), "spared");
        GlowFilter glow = new GlowFilter();
        glow.setSource(GlowSource.OBJECTS);
        yard.processor.addFilter(glow);
        GlowFilter.setGlow(pane, ColorRGBA.White);
        assertTrue(yard.blurred().crop(115, 35, 50, 50).mean() > plain.mean() + 0.1, "it glows");
    }

    @Test
    void mirroredEmitterShowsTheSameFaces() {
        Yard yard = new Yard(Blur.LENS);
        Swarm swarm = new Swarm(yard, Kind.TRIANGLES, BlendMode.Alpha);
        swarm.emitter.setInWorldSpace(false);
        swarm.add(10, 60, 60, 30);
        swarm.emitter.setLocalScale(-1, 1, 1);
        assertWorstPatch(8, yard.real(), yard.blurred(), "mirrored");
    }

    @Test
    void whatTheRenderFilterRefusesIsLeftOut() {
        Yard yard = new Yard(Blur.BOTH);
        Pixels empty = yard.blurred();
        FollowingTest.oneOfEach(yard);
        RenderManager renderManager = yard.view.window().renderManager();
        renderManager.setRenderFilter(geometry -> geometry.getQueueBucket() != Bucket.Translucent);
        try {
            assertWithin(0, empty, yard.blurred(), "refused");
        } finally {
            renderManager.setRenderFilter(null);
        }
    }

    @Test
    void forcedStateShowsThingsAsTheyAre() {
        Yard yard = new Yard(Blur.LENS);
        FollowingTest.oneOfEach(yard);
        RenderManager renderManager = yard.view.window().renderManager();
        RenderState opaque = new RenderState();
        opaque.setDepthWrite(false);
        renderManager.setForcedRenderState(opaque);
        try {
            Pixels ours = yard.blurred();
            yard.view.viewPort().clearProcessors();
            assertWithin(0.5, yard.blurred(), ours, "forced");
        } finally {
            renderManager.setForcedRenderState(null);
        }
    }

    @Test
    void blurredThingsComeBackAfterAResizeAndARestart() {
        GlWindow gl = GlWindow.open();
        Yard yard = new Yard(gl.onScreen(), Blur.BOTH, 1);
        FollowingTest.oneOfEach(yard);
        Pixels first = yard.blurred();
        gl.resize(GlWindow.WIDTH / 2, GlWindow.HEIGHT / 2);
        yard.blurred();
        gl.resize(GlWindow.WIDTH, GlWindow.HEIGHT);
        assertWithin(0, first, yard.blurred(), "resized");
        gl.restart();
        assertWithin(0, first, yard.blurred(), "restarted");
    }

    @Test
    void defaultBufferAndAnEnginesFilterBetweenChangeLittle() {
        Yard yard = new Yard(Blur.BOTH);
        FollowingTest.oneOfEach(yard);
        Pixels expected = yard.blurred();
        for (Format format : new Format[] {null, Format.RGBA8}) {
            yard.view.viewPort().clearProcessors();
            yard.view.filter(format, 1, yard.lens, yard.motion, new PassThroughFilter(), yard.filter);
            assertWorstPatch(4, expected, yard.blurred(), "in " + format);
        }
    }
}
