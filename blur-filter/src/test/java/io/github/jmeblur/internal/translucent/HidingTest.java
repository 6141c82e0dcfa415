package io.github.jmeblur.internal.translucent;

import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static io.github.jmeblur.harness.PictureAssertions.assertWorstPatch;

import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Sphere;
import io.github.jmeblur.harness.ExactBlur;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.internal.translucent.Swarm.Kind;
import io.github.jmeblur.internal.translucent.Yard.Blur;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the scene hides. Posts have the wall's colour, so they show only in what they hide. */
@Tag("drivers")
class HidingTest {
    @ParameterizedTest
    @CsvSource({"5, 20, 1, 6", "5, 20, 4, 6", "2.2, 5, 1, 12", "2.2, 7, 4, 12", "12, 30, 1, 12"})
    void outlineOfAPostIsAsBlurredAsThePost(float post, float behind, int samples, double worst) {
        Yard yard = new Yard(Blur.LENS, samples);
        fireAndPane(yard, behind);
        yard.solid(post, Yard.WALL, 44, -50, 24, 220);
        yard.solid(post, Yard.WALL, 134, -50, 24, 220);
        assertWorstPatch(worst, yard.real(), yard.blurred(), "post at " + post + " " + samples);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void postThatPassesIsSmearedAndOneThatIsFollowedIsNot(boolean followed) {
        Yard yard = new Yard(Blur.MOTION);
        fireAndPane(yard, 30);
        for (int left : new int[] {44, 134}) {
            yard.slide(yard.solid(4, Yard.WALL, left, -50, 24, 220), followed ? -40 : -28, 0);
        }
        yard.track(4, 40, 0);
        assertWorstPatch(10, yard.real(), yard.blurred(), followed ? "followed" : "passing");
    }

    @Test
    void runnerBeforeStillThingsHasASoftOutline() {
        Yard yard = new Yard(Blur.MOTION);
        fireAndPane(yard, 30);
        for (int left : new int[] {44, 134}) {
            yard.slide(yard.solid(4, Yard.WALL, left, -50, 24, 220), 16, 0);
        }
        assertWorstPatch(10, yard.real(), yard.blurred(), "runner");
    }

    /** The bowl is smaller than its disc, and some of the fire is in it. The arm is in focus, or nearly. */
    @ParameterizedTest
    @ValueSource(floats = {Yard.FOCUS, 4.3f})
    void farFireHasNoGhostOfItsBowlAndStaysOffAnArm(float arm) {
        Yard yard = new Yard(Blur.LENS);
        yard.lens.setSigma(7);
        yard.solid(1, Yard.WALL, 0, 0, 20000, 20000)
                .rotate(-FastMath.HALF_PI, 0, 0)
                .setLocalTranslation(-60, -3, 20);
        yard.solid(20, Yard.WALL, 92, 52, 16, 6);
        yard.solid(20, Yard.WALL, 99, 30, 2, 22);
        yard.solid(arm, Yard.WALL, 40, 0, 48, 120);
        Swarm fire = new Swarm(yard, Kind.TRIANGLES, BlendMode.AlphaAdditive);
        for (int i = 0; i < 6; i++) {
            fire.add(19.8f + 0.1f * i, 96 + i % 3 * 4, 62 + i, 16);
        }
        Pixels actual = yard.blurred();
        // The bowl hides its share of the whole disc, and not just the flames that are in it.
        assertWorstPatch(25, yard.real(), actual, "a far fire");
        assertWithin(0.5, Pixels.flat(12, 60, Yard.WALL), actual.crop(73, 30, 12, 60), "the arm");
        // In a disc of this size, no pixel is far from the mean of its neighbours.
        Pixels beside = actual.crop(93, 36, 30, 40);
        assertWithin(12, ExactBlur.gaussian(actual, 1).crop(93, 36, 30, 40), beside, "the bowl");
    }

    @ParameterizedTest
    @EnumSource(Blur.class)
    void nothingShowsThroughAWallHoweverCloseBehindIt(Blur blur) {
        Yard yard = new Yard(blur);
        yard.solid(20, Yard.WALL, -50, -50, 300, 220);
        Pixels wall = yard.blurred();
        for (float distance : new float[] {20.3f, 22, 24, 27}) {
            fireAndPane(yard, distance);
            new Swarm(yard, Kind.LIT, BlendMode.Alpha).add(distance, 100, 100, 10, 8, 0);
        }
        assertWithin(0.1, wall, yard.blurred(), "behind a wall " + blur);
    }

    @Test
    void thingsWithNoDepthTestAreBlurredOverTheWall() {
        Yard yard = new Yard(Blur.LENS);
        fireAndPane(yard, 20);
        yard.view.scene().getChildren().stream().skip(1).forEach(thing -> ((Geometry) thing)
                .getMaterial()
                .getAdditionalRenderState()
                .setDepthTest(false));
        yard.solid(Yard.FOCUS, Yard.WALL, 0, 0, 200, 60);
        assertWorstPatch(6, yard.real(), yard.blurred(), "on top");
    }

    @Test
    void whatAGlobeHoldsHidesItsFarSide() {
        Yard yard = new Yard(Blur.LENS);
        Geometry globe = yard.pane(1, BlendMode.AlphaAdditive, 0, 0, 1, 1);
        globe.setMesh(new Sphere(16, 24, 3));
        globe.setLocalTranslation(0, 0, -4);
        globe.getMaterial().clearParam("ColorMap");
        globe.getMaterial().setColor("Color", new ColorRGBA(1, 1, 1, 0.25f));
        globe.getMaterial().getAdditionalRenderState().setFaceCullMode(FaceCullMode.Off);
        globe.getMaterial().getAdditionalRenderState().setDepthWrite(false);
        yard.solid(14, Yard.WALL, 85, 45, 30, 30);
        assertWorstPatch(6, yard.real(), yard.blurred(), "globe");
    }

    /** The reference has one sample, since on OpenGL ES the engine's filter tests against one that is off centre. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void panesOnAndInAFloor(int samples) {
        assertWorstPatch(14, panesAndFloor(1).real(), panesAndFloor(samples).blurred(), "on a floor " + samples);
    }

    private static Yard panesAndFloor(int samples) {
        Yard yard = new Yard(Blur.LENS, samples);
        yard.solid(1, Yard.WALL, 0, 0, 20000, 20000)
                .rotate(-FastMath.HALF_PI, 0, 0)
                .setLocalTranslation(-60, -3, 20);
        yard.pane(12, BlendMode.Alpha, 20, 0, 60, 80);
        yard.pane(12, BlendMode.Alpha, 0, 0, 60, 60)
                .rotate(-FastMath.HALF_PI, 0, 0)
                .setLocalTranslation(0.5f, -2.97f, 1);
        return yard;
    }

    /** Both are even, since a pattern behind a blurred post is hidden by the mean and not view by view. */
    private static void fireAndPane(Yard yard, float distance) {
        Swarm fire = new Swarm(yard, Kind.TRIANGLES, BlendMode.AlphaAdditive);
        fire.emitter.getMaterial().clearParam("Texture");
        fire.add(distance, 54, 60, 80).color.set(1, 0.5f, 0.1f, 0.5f);
        yard.pane(distance, BlendMode.Alpha, 106, 20, 80, 80).getMaterial().clearParam("ColorMap");
    }
}
