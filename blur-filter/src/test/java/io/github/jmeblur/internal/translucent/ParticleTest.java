package io.github.jmeblur.internal.translucent;

import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static io.github.jmeblur.harness.PictureAssertions.assertWorstPatch;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.effect.Particle;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.post.filters.TranslucentBucketFilter;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.Matrix;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.WorstPatch;
import io.github.jmeblur.internal.translucent.Swarm.Kind;
import io.github.jmeblur.internal.translucent.Yard.Blur;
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

/** Particles against the mean of many views through a real lens and shutter. */
@Tag("drivers")
class ParticleTest {
    static Stream<Arguments> kinds() {
        return Matrix.pairwise(
                List.of(Kind.values()),
                List.of(BlendMode.AlphaAdditive, BlendMode.Alpha, BlendMode.Additive, BlendMode.PremultAlpha),
                List.of(Blur.LENS, Blur.MOTION, Blur.BOTH),
                List.of(1, 4));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void eachParticleOfOneEmitterHasItsOwnBlur(Kind kind, BlendMode blend, Blur blur, int samples) {
        // Mesa puts a multisampled point half a pixel off, so the reference has one sample.
        Yard reference = new Yard(blur);
        spread(new Swarm(reference, kind, blend));
        Pixels real = reference.real();
        Yard yard = new Yard(blur, samples);
        spread(new Swarm(yard, kind, blend));
        assertWorstPatch(8, real, yard.blurred(), kind + " " + blend + " " + blur + " " + samples);
        assertTrue(WorstPatch.of(real, yard.sharp()).error() > 25, "the blur shows");
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"LOW, 12", "HIGH, 6"})
    void otherQualities(BlurQuality quality, double worst) {
        Yard yard = new Yard(Blur.BOTH);
        yard.filter.setQuality(quality);
        spread(new Swarm(yard, Kind.TRIANGLES, BlendMode.AlphaAdditive));
        yard.track(Yard.FOCUS, 6, 0);
        assertWorstPatch(worst, yard.real(), yard.blurred(), quality + " particles");
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void stillParticlesInFocusAreAsTheEngineDrawsThem(Kind kind) {
        Yard yard = new Yard(Blur.BOTH);
        Swarm swarm = new Swarm(yard, kind, BlendMode.Alpha);
        swarm.emitter.setImagesX(2);
        for (int i = 0; i < 4; i++) {
            Particle particle = swarm.add(Yard.FOCUS, 50 + 20 * i, 60, 10 + 14 * i);
            particle.imageIndex = i % 2;
            particle.angle = i * FastMath.HALF_PI;
            particle.color.set(1, i / 3f, 1 - i / 3f, 0.7f);
        }
        assertWithin(3, yard.sharp(), yard.blurred(), kind + " in focus");
    }

    @ParameterizedTest
    @EnumSource(names = {"TRIANGLES", "LIT"})
    void thickSmokeFromTheLensToTheDistance(Kind kind) {
        Yard yard = new Yard(Blur.LENS);
        Swarm smoke = new Swarm(yard, kind, BlendMode.Alpha);
        for (int i = 0; i < 12; i++) {
            smoke.add(12 / (1 + 0.3f * i), 40 + 11 * i, 60 + 9 * Math.sin(2 * i), 70).angle = i;
        }
        assertWorstPatch(kind == Kind.LIT ? 16 : 8, yard.real(), yard.blurred(), kind + " smoke");
    }

    @Tag("accuracy")
    @Test
    void emitterThatIsCarriedTakesItsParticlesAlong() {
        Yard yard = new Yard(Blur.MOTION);
        Swarm swarm = new Swarm(yard, Kind.TRIANGLES, BlendMode.AlphaAdditive);
        swarm.emitter.setInWorldSpace(false);
        swarm.add(10, 80, 60, 10, 0, 12);
        swarm.emitter.rotate(0, 0, 0.6f).scale(1.5f);
        yard.slide(swarm.emitter, 20, 0);
        assertWorstPatch(6, yard.real(), yard.blurred(), "carried");
    }

    /** The reference has one sample, as in {@link HidingTest#panesOnAndInAFloor}. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void particlesOnAndInAFloor(int samples) {
        assertWorstPatch(
                15, particlesAndFloor(1).real(), particlesAndFloor(samples).blurred(), "on a floor " + samples);
    }

    /** One lies on the floor and reaches behind the camera; one stands in it; one faces its velocity. */
    private static Yard particlesAndFloor(int samples) {
        Yard yard = new Yard(Blur.LENS, samples);
        Geometry floor = yard.solid(1, Yard.WALL, 0, 0, 20000, 20000);
        floor.rotate(-FastMath.HALF_PI, 0, 0).setLocalTranslation(-60, -1.5f, 20);
        Swarm ring = new Swarm(yard, Kind.TRIANGLES, BlendMode.AlphaAdditive);
        ring.emitter.setFaceNormal(Vector3f.UNIT_Y);
        Particle flat = ring.add(3, 100, 60 - 1.47 / yard.unit(3), 1);
        flat.size = 4;
        flat.color.a = 0.2f;
        new Swarm(yard, Kind.TRIANGLES, BlendMode.Alpha).add(12, 50, 44, 40);
        Swarm spark = new Swarm(yard, Kind.TRIANGLES, BlendMode.AlphaAdditive);
        spark.emitter.setFacingVelocity(true);
        spark.add(8, 150, 80, 24, 3, 3).velocity.z = 8;
        return yard;
    }

    @ParameterizedTest
    @CsvSource({"NONE, 1, TRIANGLES", "NONE, 4, POINTS", "MOTION, 1, POINTS", "BOTH, 4, TRIANGLES"})
    void softParticlesFadeAsTheEnginesDo(Blur blur, int samples, Kind kind) {
        Yard yard = new Yard(blur, samples);
        yard.lens.setFocusRange(1);
        yard.solid(Yard.FOCUS + 0.5f, Yard.WALL, 0, 0, Yard.WIDTH, Yard.HEIGHT);
        Swarm swarm = new Swarm(yard, kind, BlendMode.AlphaAdditive);
        for (int i = 0; i < 5; i++) {
            swarm.add(Yard.FOCUS - 0.4f + 0.25f * i, 24 + 38 * i, 60, 36);
        }
        Pixels hard = yard.blurred();
        swarm.emitter.getMaterial().setFloat("Softness", 3);
        Pixels soft = yard.blurred();
        assertEquals(null, swarm.emitter.getMaterial().getParam("DepthTexture"), "the material is left alone");

        yard.view.viewPort().clearProcessors();
        yard.view.filter(Format.RGBA16F, 1, new TranslucentBucketFilter(true));
        assertWithin(3, yard.view.render().withoutAlpha(), soft, "soft " + blur + " " + samples);
        assertTrue(WorstPatch.of(hard, soft).error() > 25, "softness shows");
    }

    @ParameterizedTest
    @CsvSource({"5, 2.2", "5, 40", "6, 2.2"})
    void sparkHasTheShapeThatTheLensGivesALamp(int blades, float distance) {
        Yard yard = new Yard(Blur.LENS);
        yard.lens.setSigma(12);
        yard.lens.setBlades(blades);
        yard.solid(distance, ColorRGBA.White.mult(60), 48, 58, 4, 4);
        Swarm swarm = new Swarm(yard, Kind.UNSHADED, BlendMode.Additive);
        swarm.emitter.getMaterial().clearParam("ColorMap");
        swarm.emitter.getMaterial().setColor("Color", ColorRGBA.White.mult(60));
        swarm.add(distance, 150, 60, 4);
        Pixels both = yard.blurred();
        Pixels lamp = both.crop(10, 20, 80, 80);
        Pixels spark = both.crop(110, 20, 80, 80);
        yard.lens.setBlades(0);
        Pixels round = yard.blurred().crop(110, 20, 80, 80);
        Pixels turned =
                Pixels.opaque(80, 80, (x, y, c) -> blades % 2 == 1 ? spark.at(x, 79 - y, c) : spark.at(y, x, c));
        assertTrue(spark.psnr(lamp) > turned.psnr(lamp) + 0.5, spark.psnr(lamp) + " against " + turned.psnr(lamp));
        assertEquals(round.mean(), spark.mean(), 0.01 * round.mean());
    }

    /** From beside the lens to far behind the focus, at rest and in all directions. */
    static void spread(Swarm swarm) {
        swarm.add(30, 30, 30, 8, 20, 0);
        swarm.add(12, 150, 90, 30, -6, 10);
        swarm.add(7, 100, 30, 6, 0, 24);
        swarm.add(Yard.FOCUS, 60, 90, 12);
        swarm.add(Yard.FOCUS, 100, 80, 6, 14, 14);
        swarm.add(3, 160, 35, 10, 3, 0);
        swarm.add(1.6f, 40, 65, 16, 0, -8);
    }
}
