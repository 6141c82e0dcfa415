package io.github.jmeblur.internal.translucent;

import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static io.github.jmeblur.harness.PictureAssertions.assertWorstPatch;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.effect.Particle;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.scene.Geometry;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.WorstPatch;
import io.github.jmeblur.internal.translucent.Swarm.Kind;
import io.github.jmeblur.internal.translucent.Yard.Blur;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The filter has no strength of its own, and follows whatever the lens and the shutter do. */
class FollowingTest {
    private static final float FRAME = GlWindow.FRAME_SECONDS;

    @Tag("drivers")
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void focusThatOnlyTheGpuKnows(boolean byTarget) {
        Yard yard = new Yard(Blur.LENS);
        oneOfEach(yard);
        Geometry subject = yard.solid(3, ColorRGBA.Red, 170, 90, 30, 30);
        yard.lens.setFocusDistance(3);
        Pixels fixed = yard.blurred();
        yard.lens.setFocusDistance(40);
        assertTrue(WorstPatch.of(fixed, yard.blurred()).error() > 40, "focus matters");
        yard.lens.setFocusSeconds(0);
        yard.lens.setFocusPoint(new Vector2f(0.93f, 0.88f));
        yard.lens.setAutoFocus(!byTarget);
        yard.lens.setFocusTarget(byTarget ? subject : null);
        assertWorstPatch(1.5, fixed, yard.blurred(), byTarget ? "target" : "autofocus");
    }

    /** It crosses every number of taps and every mipmap. With samples, the pane is antialiased only in focus. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({"1, 5", "4, 12"})
    void nothingPopsAsFocusIsPulled(int samples, double mostStep) {
        Yard yard = new Yard(Blur.LENS, samples);
        oneOfEach(yard).rotate(0, 0, 0.1f);
        Pixels last = null;
        for (float nearness = 0.02f; nearness < 0.45; nearness += 0.0015f) {
            yard.lens.setReferenceDistance(Yard.FOCUS);
            yard.lens.setFocusDistance(1 / nearness);
            Pixels now = yard.view.render().withoutAlpha();
            assertWorstPatch(mostStep, last == null ? now : last, now, "focus at " + 1 / nearness);
            last = now;
        }
    }

    @Tag("long")
    @Test
    void nothingPopsAsTheShutterOpens() {
        Yard yard = new Yard(Blur.MOTION);
        oneOfEach(yard);
        Pixels last = yard.sharp();
        for (float share = 0; share < 1.5; share += 0.008f) {
            yard.motion.setShutterSeconds(share * Yard.SHUTTER);
            Pixels now = yard.blurred();
            assertWorstPatch(5, last, now, "shutter at " + share);
            last = now;
        }
    }

    @Test
    void cutMakesOneFrameSharp() {
        Yard yard = new Yard(Blur.MOTION);
        oneOfEach(yard);
        Pixels sharp = yard.sharp();
        assertTrue(WorstPatch.of(sharp, yard.blurred()).error() > 40, "motion shows");
        yard.shutter.at(-FRAME, FRAME);
        yard.motion.cut();
        assertWithin(3, sharp, yard.shutter.at(0, FRAME).withoutAlpha(), "after a cut");
    }

    @Test
    void heldMotionStaysWhileNothingMoves() {
        Yard yard = new Yard(Blur.BOTH);
        oneOfEach(yard);
        yard.track(Yard.FOCUS, 5, 0);
        Pixels moving = yard.blurred();
        yard.motion.setHeld(true);
        for (int frame = 0; frame < 3; frame++) {
            assertWithin(0.5, moving, yard.view.render().withoutAlpha(), "held");
        }
    }

    @Test
    void whatIsKeptSharpIsStillDefocused() {
        Yard yard = new Yard(Blur.LENS);
        oneOfEach(yard);
        yard.track(Yard.FOCUS, 9, 0);
        Pixels unsmeared = yard.blurred();
        yard.motion.setEnabled(true);
        assertTrue(WorstPatch.of(unsmeared, yard.blurred()).error() > 30, "motion shows");
        MotionBlurFilter.setKeptSharp(yard.view.scene(), true);
        assertWithin(0.5, unsmeared, yard.blurred(), "kept sharp");
    }

    @Test
    void objectScaleShortensTheSmearsOfParticlesAndPanes() {
        Yard yard = new Yard(Blur.MOTION);
        oneOfEach(yard);
        yard.motion.setShutterSeconds(Yard.SHUTTER / 2);
        Pixels half = yard.blurred();
        yard.motion.setShutterSeconds(Yard.SHUTTER);
        yard.motion.setObjectScale(0.5f);
        assertWorstPatch(1.5, half, yard.blurred(), "half the objects' motion");
    }

    enum Pace {
        USUAL,
        SLOWED,
        PAUSED,
        IN_STEPS
    }

    /** A particle keeps its velocity whatever the game does with its emitter's time. */
    @ParameterizedTest
    @EnumSource(Pace.class)
    void streakIsAsLongAsTheWayThatASparkReallyGoes(Pace pace) {
        Yard yard = new Yard(Blur.MOTION);
        Swarm swarm = new Swarm(yard, Kind.TRIANGLES, BlendMode.Additive);
        swarm.emitter.getMaterial().clearParam("Texture");
        Particle spark = swarm.add(Yard.FOCUS, 10, 60, 2, 16, 0);
        swarm.run();
        double expected = pace == Pace.PAUSED ? 0 : pace == Pace.SLOWED ? 4 : 16;
        for (int frame = 0; frame < 10; frame++) {
            swarm.emitter.setEnabled(true);
            swarm.emitter.updateFromControl(FRAME * (pace == Pace.IN_STEPS ? frame % 2 * 2 : (float) expected / 16));
            swarm.emitter.setEnabled(false);
            Pixels picture = yard.view.render();
            if (frame > 5) {
                assertEquals(expected, lengthOfStreak(picture), 1.5, pace + " at " + spark.position);
            }
        }
    }

    /** An even smear has a twelfth of its length's square for a variance. The spark's own is taken off. */
    private static double lengthOfStreak(Pixels picture) {
        double[] moments = new double[3];
        for (int x = 0; x < picture.width(); x++) {
            double light = Math.max(0, picture.at(x, 60, 0) - picture.at(x, 5, 0));
            moments[0] += light;
            moments[1] += light * x;
            moments[2] += light * x * x;
        }
        double mean = moments[1] / moments[0];
        return Math.sqrt(Math.max(0, 12 * (moments[2] / moments[0] - mean * mean) - 4));
    }

    /** Something for each way of drawing, at several distances and in motion. Returns the pane. */
    static Geometry oneOfEach(Yard yard) {
        for (Kind kind : new Kind[] {Kind.TRIANGLES, Kind.LIT}) {
            Swarm swarm = new Swarm(yard, kind, BlendMode.AlphaAdditive);
            int y = kind == Kind.LIT ? 25 : 95;
            swarm.add(20, 25, y, 8, 12, 0);
            swarm.add(6, 60, y, 20, 0, 10);
            swarm.add(3, 95, y, 6, 8, 8);
        }
        return yard.slide(yard.pane(8, BlendMode.Alpha, 120, 15, 56, 56), 10, 0);
    }
}
