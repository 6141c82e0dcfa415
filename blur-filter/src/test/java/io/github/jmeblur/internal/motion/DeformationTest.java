package io.github.jmeblur.internal.motion;

import static io.github.jmeblur.harness.PictureAssertions.assertDifferent;
import static io.github.jmeblur.harness.PictureAssertions.assertIdentical;
import static io.github.jmeblur.harness.PictureAssertions.assertPsnr;
import static io.github.jmeblur.internal.motion.Film.HEIGHT;
import static io.github.jmeblur.internal.motion.Film.WIDTH;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.anim.MorphControl;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Limits;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.MorphTarget;
import com.jme3.shader.VarType;
import com.jme3.texture.Image.Format;
import com.jme3.util.BufferUtils;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.Puppet;
import io.github.jmeblur.harness.RendererParts;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.WindowFormat;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Meshes whose vertices do not just follow their world matrix. */
@Tag("drivers")
class DeformationTest {
    private final Film film = new Film(1);

    @Tag("accuracy")
    @ParameterizedTest
    @CsvSource({"true, 0", "true, 80", "false, 0", "false, 300"})
    void limbsBlurInHardwareAndInSoftware(boolean inHardware, int idleJoints) {
        Puppet runner = runner(film, idleJoints);
        runner.skinning().setHardwareSkinningPreferred(inHardware);
        film.play(runner::run);
        Pixels real = film.real();
        assertEquals(inHardware, runner.skinning().isHardwareSkinningUsed());
        assertPsnr(film.sharp().psnr(real) + 7, real, film.blurred(), "limbs");
    }

    @Test
    void bodyStillCountsWhereOnlyOneSetOfBonesFits() {
        Map<Limits, Integer> limits = film.view.window().renderer().getLimits();
        int real = limits.put(Limits.VertexUniformVectors, 256);
        try {
            Puppet runner = runner(film, 41);
            runner.run(0);
            film.slide(runner.node(), 15, 0);
            Pixels body = film.blurred();
            assertPsnr(film.sharp().psnr(film.real()) + 7, film.real(), body, "the body");
            film.play(runner::run);
            assertIdentical(body, film.blurred(), "with its limbs swinging");
        } finally {
            limits.put(Limits.VertexUniformVectors, real);
        }
    }

    @Tag("long")
    @Tag("desktop")
    @Test
    void driverThatRefusesTheUniformsItClaimsStillBlursLimbs() {
        GlWindow gl = GlWindow.openWithoutShaders(
                WindowFormat.PLAIN, real -> RendererParts.refusing(real, "#define BONES 255"));
        Film refused = new Film(gl.offScreen(WIDTH, HEIGHT, Format.RGBA16F), 1);
        Puppet runner = runner(refused, 80);
        refused.play(runner::run);
        Pixels real = refused.real();
        assertPsnr(refused.sharp().psnr(real) + 7, real, refused.blurred(), "limbs");
    }

    @Test
    void changeOfSkinningGivesNoFlash() {
        Puppet runner = runner(film, 0);
        runner.run(0);
        for (boolean inHardware : new boolean[] {true, false, true}) {
            runner.skinning().setHardwareSkinningPreferred(inHardware);
            Pixels first = film.view.render();
            assertIdentical(film.view.render(), first, "in hardware: " + inHardware);
        }
    }

    @Test
    void morphMovesAsAWholeInItsPresentShape() {
        Geometry card = film.slide(film.card(8, ColorRGBA.White, 100, 60, 60, 60), 20, 0);
        addTarget(card, 0, 0, 0, 3, 0, 1, 3, 0, 1, 0, 0, 0);
        card.setMorphState(new float[] {0.5f});
        film.view.scene().addControl(new MorphControl());
        assertDifferent(Pixels.flat(20, 20, ColorRGBA.Black), film.sharp().crop(170, 80, 20, 20), "it is morphed");
        assertPsnr(40, film.real(), film.blurred(), "morphed");
    }

    /** The first target's weight reaches zero in the last frame, and the engine gives its slot to the second. */
    @Test
    void morphSmearsAnEdgeAsFarAsItMovesIt() {
        Geometry card = film.card(8, ColorRGBA.White, 20, 60, 100, 60);
        float step = 20 * 2 * 8 * film.view.camera().getFrustumTop() / HEIGHT;
        addTarget(card, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.1f, 0);
        addTarget(card, 0, 0, 0, 4 * step, 0, 0, 4 * step, 0, 0, 0, 0, 0);
        film.view.scene().addControl(new MorphControl());
        film.play(time -> {
            float frames = (float) time / Film.SHUTTER;
            card.setMorphState(new float[] {-frames / 4, 0.75f + frames / 4});
        });
        assertEquals(20, Film.lengthOfEdge(film.blurred(), 90, 150, 210), 2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void skinnedMeshKeepsItsBlurWhenAMorphStartsLater(boolean inHardware) {
        Puppet runner = runner(film, 0);
        runner.skinning().setHardwareSkinningPreferred(inHardware);
        Geometry body = (Geometry) runner.node().getChild(0);
        float[] shift = new float[3 * body.getVertexCount()];
        Arrays.fill(shift, 0.3f);
        addTarget(body, shift);
        runner.node().addControl(new MorphControl());
        film.play(runner::run);
        film.blurred();
        film.play(time -> body.setMorphState(new float[] {0.5f + 12 * (float) time}));
        Pixels blurred = film.blurred();
        Pixels real = film.real();
        assertPsnr(film.sharp().psnr(real) + 7, real, blurred, "morphed and skinned");
    }

    @Test
    void whatAVertexShaderDisplacesGetsTheCamerasMotion() {
        Material displaced = new Material(film.view.window().assets(), "Harness/Backdrop.j3md");
        displaced.setTexture("Picture", TestPictures.detailed(80, 60).toTexture());
        Geometry card = Scenes.covering(film.view, new int[] {130, 60, 60, 60}, 8, displaced);
        film.pan(0.05);
        // So that both pictures are drawn by the same passes.
        film.slide(film.card(8, ColorRGBA.Red, 70, 40, 8, 8), 5, 0);
        Pixels standing = film.blurred();
        assertDifferent(film.sharp(), standing, "the camera's motion");
        film.slide(card, 0, 15);
        assertIdentical(standing, film.blurred(), "displaced");
    }

    @Test
    void overridesForTheGamesMaterialsDoNotReachOurs() {
        Geometry card = film.slide(film.card(8, ColorRGBA.White, 130, 60, 60, 60), 20, 0);
        Pixels plain = film.blurred();
        card.addMatParamOverride(new MatParamOverride(VarType.Boolean, "KeptSharp", true));
        card.getMaterial().getAdditionalRenderState().setPolyOffset(-1, -4);
        assertIdentical(plain, film.blurred(), "with an override and an offset");
    }

    private static void addTarget(Geometry geometry, float... offsets) {
        MorphTarget target = new MorphTarget();
        target.setBuffer(VertexBuffer.Type.Position, BufferUtils.createFloatBuffer(offsets));
        geometry.getMesh().addMorphTarget(target);
    }

    private static Puppet runner(Film film, int idleJoints) {
        Puppet runner = new Puppet(film.view.unshaded(ColorRGBA.White), idleJoints);
        runner.node().setLocalTranslation(0, -1, 7);
        film.view.scene().attachChild(runner.node());
        return runner;
    }
}
