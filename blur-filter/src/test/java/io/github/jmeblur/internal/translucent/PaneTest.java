package io.github.jmeblur.internal.translucent;

import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static io.github.jmeblur.harness.PictureAssertions.assertWorstPatch;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.RenderState.BlendFunc;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.instancing.InstancedNode;
import io.github.jmeblur.Matrix;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.Puppet;
import io.github.jmeblur.harness.WorstPatch;
import io.github.jmeblur.internal.glass.Panels;
import io.github.jmeblur.internal.translucent.Yard.Blur;
import io.github.jmeblur.panel.FrostedMaterial;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Meshes, which are drawn in layers, against the mean of many views through a real lens and shutter. */
@Tag("drivers")
class PaneTest {
    static Stream<Arguments> blends() {
        return Matrix.eachOnce(
                List.of(
                        BlendMode.Alpha,
                        BlendMode.AlphaAdditive,
                        BlendMode.Additive,
                        BlendMode.PremultAlpha,
                        BlendMode.AlphaSumA,
                        BlendMode.Custom,
                        BlendMode.Off),
                List.of(Blur.BOTH, Blur.LENS, Blur.MOTION),
                List.of(1, 4));
    }

    @Tag("accuracy")
    @ParameterizedTest
    @MethodSource("blends")
    void panesThatOverlapEachHaveTheirOwnBlur(BlendMode blend, Blur blur, int samples) {
        Yard yard = new Yard(blur, samples);
        List<Geometry> panes = List.of(
                yard.slide(yard.pane(30, blend, 20, 20, 90, 70), 12, 0),
                yard.pane(Yard.FOCUS, blend, 80, 50, 48, 48),
                yard.slide(yard.pane(2.5f, blend, 125, 20, 50, 40), 0, -9));
        for (Geometry pane : panes) {
            pane.getMaterial()
                    .getAdditionalRenderState()
                    .setCustomBlendFactors(BlendFunc.Src_Alpha, BlendFunc.One, BlendFunc.One, BlendFunc.Zero);
        }
        Pixels real = yard.real();
        assertWorstPatch(12, real, yard.blurred(), blend + " " + blur + " " + samples);
        assertTrue(WorstPatch.of(real, yard.sharp()).error() > 30, "the blur shows");
    }

    @Test
    void slantedPaneThatSpinsIsSharpOnlyWhereItIsStillAndInFocus() {
        Yard yard = new Yard(Blur.BOTH);
        Geometry pane = yard.pane(Yard.FOCUS, BlendMode.Alpha, 0, 0, 150, 60);
        Node hub = new Node();
        hub.attachChild(pane.center());
        yard.view.scene().attachChild(hub.move(0, 0, 10 - Yard.FOCUS));
        yard.play(time -> hub.setLocalRotation(new Quaternion().fromAngles(0, 0.8f, (float) (5 * time))));
        assertWorstPatch(12, yard.real(), yard.blurred(), "slanted");
    }

    /** The engine adds each light after the first in a state of its own. */
    @ParameterizedTest
    @EnumSource(names = {"MultiPass", "SinglePass"})
    void paneUnderSeveralLightsKeepsItsOpacity(LightMode mode) {
        Yard yard = new Yard(Blur.LENS);
        RenderManager renderManager = yard.view.window().renderManager();
        renderManager.setPreferredLightMode(mode);
        renderManager.setSinglePassLightBatchSize(2);
        try {
            yard.solid(50, ColorRGBA.Gray, -50, -50, 300, 220);
            // The batches are full, since the light that the engine pads one with is NaN on some drivers.
            for (ColorRGBA colour : List.of(ColorRGBA.Red, ColorRGBA.Green, ColorRGBA.Blue, ColorRGBA.Brown)) {
                yard.view.scene().addLight(new PointLight(new Vector3f(8 * (colour.r - colour.b), 0, 0), colour, 40));
            }
            Material glass = yard.lit(Yard.chequers(), BlendMode.Alpha);
            glass.setBoolean("UseMaterialColors", true);
            glass.setColor("Diffuse", new ColorRGBA(1, 1, 1, 0.5f));
            glass.setColor("Ambient", ColorRGBA.DarkGray);
            yard.pane(20, BlendMode.Alpha, 40, 20, 120, 80).setMaterial(glass);
            RenderState before = glass.getAdditionalRenderState().clone();
            assertWorstPatch(5, yard.real(), yard.blurred(), mode + " lights");
            assertEquals(before, glass.getAdditionalRenderState());
        } finally {
            renderManager.setPreferredLightMode(LightMode.MultiPass);
            renderManager.setSinglePassLightBatchSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void windscreenIsAsTheEngineDrawsIt(int samples) {
        Yard yard = new Yard(Blur.MOTION, samples);
        yard.slide(yard.pane(2, BlendMode.Alpha, 30, 20, 120, 70), -40, 0).rotate(0, 0, 0.1f);
        yard.track(2, 40, 0);
        assertWithin(1, yard.sharp(), yard.blurred(), "windscreen");
    }

    @ParameterizedTest
    @CsvSource({"LENS, 1", "BOTH, 4"})
    void outlineOfFrostedGlassIsBlurredToo(Blur blur, int samples) {
        Yard yard = new Yard(blur, samples);
        FrostedMaterial frosted = Panels.material(yard.view, 5);
        frosted.setTint(new ColorRGBA(1, 0.6f, 0.2f, 0.5f));
        frosted.setOpacity(0.8f);
        yard.pane(40, BlendMode.Alpha, 20, 40, 90, 40).getMaterial().clearParam("ColorMap");
        yard.slide(yard.pane(20, BlendMode.Alpha, 70, 20, 100, 80), 12, 0).setMaterial(frosted);
        Pixels real = yard.real();
        assertWorstPatch(8, real, yard.blurred(), "frosted " + blur);
        assertTrue(WorstPatch.of(real, yard.sharp()).error() > 30, "the blur shows");
    }

    @Test
    void paneThatLeavesTheViewKeepsItsStrengthAtTheBorder() {
        Yard yard = new Yard(Blur.BOTH);
        Geometry pane = yard.pane(2, BlendMode.Alpha, -40, -40, 140, 200);
        yard.slide(pane, 10, 5).getMaterial().clearParam("ColorMap");
        assertWorstPatch(4, yard.real(), yard.blurred(), "at the border");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void membersOfAGroupMoveByThemselves(boolean instanced) {
        Yard yard = new Yard(Blur.MOTION);
        Node group = instanced ? new InstancedNode("instances") : new BatchNode();
        Geometry resting = yard.pane(8, BlendMode.Alpha, 20, 40, 40, 40);
        Geometry moving = resting.clone(false);
        resting.getMaterial().setBoolean("UseInstancing", instanced);
        group.attachChild(resting);
        group.attachChild(moving.move(100 * yard.unit(8), 0, 0));
        group.setQueueBucket(Bucket.Translucent);
        yard.view.scene().attachChild(group);
        Scenes.group(group);
        yard.slide(moving, 14, 6);
        assertWorstPatch(10, yard.real(), yard.blurred(), "group");
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"true", "false"})
    void limbsOfAGhostSmear(boolean inHardware) {
        Yard yard = new Yard(Blur.MOTION);
        Material ghostly = yard.view.unshaded(new ColorRGBA(1, 1, 1, 0.5f));
        ghostly.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        Puppet ghost = new Puppet(ghostly, 0);
        ghost.skinning().setHardwareSkinningPreferred(inHardware);
        ghost.node().setQueueBucket(Bucket.Translucent);
        yard.view.scene().attachChild(ghost.node().scale(4).move(0, -3.5f, 0));
        yard.play(time -> ghost.run(2 * time));
        Pixels real = yard.real();
        double sharp = WorstPatch.of(real, yard.sharp()).error();
        assertWorstPatch(0.65 * sharp, real, yard.blurred(), "ghost, of " + sharp);
    }
}
