package io.github.jmeblur.internal.motion;

import static com.jme3.math.Vector3f.UNIT_X;
import static com.jme3.math.Vector3f.UNIT_Y;
import static com.jme3.math.Vector3f.UNIT_Z;
import static io.github.jmeblur.harness.PictureAssertions.assertWithin;
import static io.github.jmeblur.harness.PictureAssertions.assertWorstPatch;
import static io.github.jmeblur.internal.motion.Spinners.RADIUS;
import static io.github.jmeblur.internal.motion.Spinners.frames;
import static io.github.jmeblur.internal.motion.Spinners.round;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.MotionBlurFilter;
import io.github.jmeblur.Scenes;
import io.github.jmeblur.harness.GlWindow;
import io.github.jmeblur.harness.Pixels;
import io.github.jmeblur.harness.WorstPatch;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What spins, against the mean of many views through a real shutter. */
@Tag("drivers")
class ArcTest {
    private static final int MIDDLE_X = Film.WIDTH / 2;
    private static final int MIDDLE_Y = Film.HEIGHT / 2;

    /** Each has the worst patch that it may have. A plain tyre from behind must only keep its outline. */
    enum Shot {
        SLANTED_WHEEL(30, s -> s.spin(s.wheel(), 40).setLocalRotation(round(UNIT_Y, 50))),
        GRAZING_WHEEL(32, s -> s.spin(s.wheel(), 120).setLocalRotation(round(UNIT_Y, 75))),
        WHEEL_FROM_BEHIND(20, s -> s.spin(s.wheel(), 120).setLocalRotation(round(UNIT_Y, 90))),
        STEERED_WHEEL(30, s -> {
            Node mount = s.spin(s.wheel(), 140);
            s.film.play(time -> mount.setLocalRotation(round(UNIT_Y, 30 + 3 * frames(time))));
        }),
        WHEEL_BEHIND_BODYWORK(30, s -> {
            s.spin(s.wheel(), 144).setLocalRotation(round(UNIT_Y, 20));
            s.film.card(6, ColorRGBA.Red, 60, 125, 200, 40);
        }),
        MIRRORED_WHEEL(30, s -> {
            s.spin(s.wheel(), 40).setLocalRotation(round(UNIT_Y, 40));
            s.stand.scale(-1, 1, 1);
            // For a mirrored geometry whose material has no state of its own, the engine flips RenderState.DEFAULT.
            s.stand.depthFirstTraversal(part -> {
                if (part instanceof Geometry geometry) {
                    geometry.getMaterial().getAdditionalRenderState();
                }
            });
        }),
        FOLLOWED_WHEEL(30, s -> {
            s.spin(s.wheel(), 60).setLocalRotation(round(UNIT_Y, 20));
            s.film.track(Spinners.DISTANCE, 60, 0);
            s.film.slide(s.stand, -60, 0);
        }),
        ROTOR(12, s -> s.spin(s.rotor(), 50)),
        ROTOR_FROM_THE_SIDE(18, s -> s.spin(s.rotor(), 60).setLocalRotation(round(UNIT_X, -80))),
        ROTOR_ACROSS_THE_BORDER(30, s -> s.spin(s.rotor(), 30).move(-120, 0, 0)),
        ROTOR_BEFORE_A_DISC(36, s -> {
            s.spin(s.rotor(), 50).move(-20, 0, 30);
            s.spin(s.disc(), -144).move(50, 30, 0);
        }),
        CUBE(36, s -> s.spin(s.cube(), 120).setLocalRotation(round(UNIT_X, -60)));

        private final double worstPatch;
        private final Consumer<Spinners> setUp;

        Shot(double worstPatch, Consumer<Spinners> setUp) {
            this.worstPatch = worstPatch;
            this.setUp = setUp;
        }
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void comesCloseToARealShutter(Shot shot) {
        Spinners spinners = Spinners.beforeSky(1);
        shot.setUp.accept(spinners);
        Pixels real = spinners.film.real();
        double unblurred = WorstPatch.of(real, spinners.film.sharp()).error();
        assertTrue(shot == Shot.WHEEL_FROM_BEHIND || unblurred > 2 * shot.worstPatch, "no blur has " + unblurred);
        assertWorstPatch(shot.worstPatch, real, spinners.film.blurred(), shot.name());
        assertWorstPatch(shot.worstPatch, real, spinners.film.blurred(), shot + " two frames after a jump");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void discStaysWithinItsRim(int samples) {
        Spinners spinners = Spinners.beforeSky(samples);
        Film film = spinners.film;
        film.wall();
        spinners.spin(spinners.disc(), 57);
        Pixels real = film.real();
        Pixels sharp = film.sharp();
        for (BlurQuality quality : BlurQuality.values()) {
            film.filter.setQuality(quality);
            Pixels blurred = film.blurred();
            assertWithin(0.5, beyond(RADIUS + 3, sharp), beyond(RADIUS + 3, blurred), "past the rim at " + quality);
            assertWorstPatch(25, real, blurred, "disc at " + quality);
        }
    }

    @Test
    void bladesLeaveNoOutlineUnderMultisampling() {
        Spinners spinners = Spinners.beforeSky(4);
        spinners.spin(spinners.rotor(), 100).setLocalRotation(round(UNIT_X, -60));
        assertWorstPatch(15, spinners.film.real(), spinners.film.blurred(), "rotor");
    }

    /** Nearer the corners the circles leave the picture, and the far end has several texels to a pixel. */
    @Test
    void tunnelSpinsRoundTheCamera() {
        Spinners spinners = Spinners.beforeSky(1);
        spinners.spin(spinners.tunnel(), 40);
        Pixels real = spinners.film.real().crop(180, 20, 60, 140);
        assertWorstPatch(30, real, spinners.film.blurred().crop(180, 20, 60, 140), "tunnel");
    }

    @Test
    void parallelCameraSeesArcsToo() {
        Film film = new Film(1);
        film.view.camera().setParallelProjection(true);
        film.view.camera().setFrustum(-1000, 1000, -8, 8, 4.5f, -4.5f);
        Spinners spinners = new Spinners(film);
        spinners.spin(spinners.disc(), 57);
        assertWorstPatch(25, film.real(), film.blurred(), "disc");
    }

    @Test
    void wheelThatSpeedsUpToWholeTurnsIsAnEvenRingUntilItStops() {
        Spinners spinners = Spinners.beforeSky(1);
        Film film = spinners.film;
        double[] angle = {0};
        spinners.turn(spinners.disc(), frame -> angle[0]);
        DoubleUnaryOperator unevenness = step -> {
            angle[0] += step;
            return unevenness(film.shutter.at(0, GlWindow.FRAME_SECONDS));
        };
        IntStream.range(0, 12).forEach(i -> unevenness.applyAsDouble(30 * i));
        for (double step : new double[] {360, 360, 360, 390, 450, 540, 630, 680, 720, 720}) {
            assertTrue(unevenness.applyAsDouble(step) < 0.04, "uneven at " + step);
        }
        film.filter.cut();
        assertTrue(unevenness.applyAsDouble(720) > 0.5, "blurred at a cut");
        assertTrue(unevenness.applyAsDouble(720) < 0.04, "uneven after a cut");
        IntStream.of(600, 500, 400, 400).forEach(unevenness::applyAsDouble);
        assertTrue(unevenness.applyAsDouble(0) > 0.5, "blurred once it is locked");
    }

    /** Logic at 30 Hz, and logic in every frame when frames are uneven. Both steps are over half a turn at times. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void arcsAreSteadyThoughStepsAreNot(boolean fixedStep) {
        Spinners spinners = Spinners.beforeSky(1);
        spinners.turn(spinners.disc(), frame -> frame < 40 ? 1.8 * frame * frame : 144 * frame);
        double time = 0;
        for (int i = 0; time < 1; i++) {
            float seconds = GlWindow.FRAME_SECONDS * (fixedStep ? 1 : 0.6f + 0.45f * (i % 4));
            time += seconds;
            Pixels picture = spinners.film.shutter.at(fixedStep ? i / 2 / 30.0 : time, seconds);
            // At this speed two pairs of sectors pass while the shutter is open, which evens them out.
            assertTrue(time < 0.8 || unevenness(picture) < 0.06, "uneven in frame " + i);
        }
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void arcsTakeOverWithNoPop(boolean blades) {
        Spinners spinners = Spinners.beforeSky(1);
        double[] degrees = {10};
        spinners.turn(blades ? spinners.rotor() : spinners.disc(), frame -> degrees[0] * frame);
        Pixels last = spinners.film.blurred();
        for (int i = 1; i <= 50; i++) {
            degrees[0] = 10 + 0.25 * i;
            Pixels next = spinners.film.blurred();
            double change = WorstPatch.of(last, next).error();
            assertTrue(change < 8, "a change of " + change + " at " + degrees[0] + " degrees");
            last = next;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void membersOfAGroupSpinAsPlainGeometriesDo(boolean instanced) {
        Pixels plain = filmOfDiscs(new Node("plain"));
        assertWorstPatch(4, plain, filmOfDiscs(instanced ? new InstancedNode("discs") : new BatchNode()), "group");
    }

    /**
     * The first part says where on the axis the hub is, which changes how the rays are rounded. The further disc does
     * not touch the arm, and only the lamp links the two.
     */
    @ParameterizedTest
    @ValueSource(ints = {3, 5})
    void orderOfThePartsDoesNotShow(int discAhead) {
        assertWithin(2, filmOfParts(discAhead, 0), filmOfParts(discAhead, 1), "the other order");
    }

    /** A smear along the last step's chord would lean to one side of the blade. */
    @ParameterizedTest
    @ValueSource(doubles = {10, 35})
    void swordIsSmearedAlikeToBothSides(double degrees) {
        Spinners spinners = Spinners.beforeSky(1);
        spinners.film.view.viewPort().setBackgroundColor(ColorRGBA.Black);
        spinners.spin(spinners.sword(), degrees);
        Pixels blurred = spinners.film.blurred();
        Pixels mirrored = Pixels.opaque(Film.WIDTH, Film.HEIGHT, (x, y, c) -> blurred.at(x, Film.HEIGHT - 1 - y, c));
        assertWorstPatch(4, mirrored, blurred, "mirror image");
        assertWorstPatch(20, spinners.film.real(), blurred, "sword");
    }

    @Test
    void rollingCameraSmearsAlongTheTangent() {
        Film film = new Film(1);
        film.view.viewPort().setBackgroundColor(ColorRGBA.Black);
        film.card(8, ColorRGBA.White, MIDDLE_X + 76, MIDDLE_Y - 3, 6, 6);
        film.play(time ->
                film.view.camera().setRotation(round(UNIT_Z, 20 * frames(time)).mult(round(UNIT_Y, 180))));
        Pixels blurred = film.blurred();
        Pixels mirrored = Pixels.opaque(Film.WIDTH, Film.HEIGHT, (x, y, c) -> blurred.at(x, Film.HEIGHT - 1 - y, c));
        assertWorstPatch(4, mirrored, blurred, "mirror image");
        assertTrue(blurred.at(MIDDLE_X + 78, MIDDLE_Y + 10, 0) > 0.1, "no smear");
    }

    @Test
    void longestSmearHoldsWhatSwingsButNotAWheel() {
        Spinners spinners = Spinners.beforeSky(1);
        Film film = spinners.film;
        film.view.viewPort().setBackgroundColor(ColorRGBA.Black);
        spinners.spin(spinners.disc(), 72).move(-90, 0, 0);
        spinners.spin(spinners.sword(), 72).move(30, 0, 0);
        Pixels whole = film.blurred();
        film.filter.setMaxLength(4);
        Pixels held = film.blurred();
        assertWithin(0.5, whole.crop(0, 0, 140, 180), held.crop(0, 0, 140, 180), "the disc");
        Pixels sharp = film.sharp();
        assertWithin(0.5, sharp.crop(180, 102, 140, 78), held.crop(180, 102, 140, 78), "above the sword");
        assertTrue(whole.at(245, 115, 0) > 0.05, "no arc there without the limit");
    }

    @Test
    void arcsAreScaledHeldAndKeptSharp() {
        Spinners spinners = Spinners.beforeSky(1);
        Film film = spinners.film;
        Node mount = spinners.spin(spinners.disc(), 80);
        film.filter.setShutterSeconds(Film.SHUTTER / 2);
        Pixels halved = film.blurred();
        film.filter.setShutterSeconds(Film.SHUTTER);
        film.filter.setObjectScale(0.5f);
        assertWithin(1, halved, film.blurred(), "half of the motion");
        film.filter.setHeld(true);
        film.shutter.at(0, GlWindow.FRAME_SECONDS);
        assertWithin(1, halved, film.shutter.at(0, GlWindow.FRAME_SECONDS), "held");
        film.filter.setHeld(false);
        MotionBlurFilter.setKeptSharp(mount, true);
        assertWithin(0.5, film.sharp(), film.blurred(), "kept sharp");
    }

    @Test
    void wheelThatIsSwappedSpinsAtOnce() {
        Spinners spinners = Spinners.beforeSky(1);
        Film film = spinners.film;
        Node hub = new Node("hub");
        hub.attachChild(spinners.disc());
        spinners.spin(hub, 80).setLocalRotation(round(UNIT_Y, 30));
        Pixels steady = film.blurred();
        film.filter.cut();
        IntStream.of(-3, -2, -1).forEach(i -> film.shutter.at(i * GlWindow.FRAME_SECONDS, GlWindow.FRAME_SECONDS));
        hub.detachAllChildren();
        hub.attachChild(spinners.disc().rotate(round(UNIT_Z, 72)));
        assertWorstPatch(5, steady, film.shutter.at(0, GlWindow.FRAME_SECONDS), "the new wheel");
    }

    /** The processor's default format rounds down on many GPUs, which would show the blades in the sky. */
    @Tag("desktop")
    @Test
    void packedFloatsDoNotDarkenWhatIsDrawnBackToThem() {
        Spinners spinners = Spinners.beforeSky(1);
        Film film = spinners.film;
        spinners.spin(spinners.rotor(), 100);
        Pixels fine = film.blurred().crop(100, 30, 120, 120);
        film.view.viewPort().clearProcessors();
        MotionBlurFilter filter = new MotionBlurFilter();
        filter.setShutterSeconds(Film.SHUTTER);
        film.view.filter(Format.RGB111110F, 1, filter);
        double lost = fine.withoutAlpha().mean()
                - film.blurred().crop(100, 30, 120, 120).withoutAlpha().mean();
        assertTrue(Math.abs(lost) < 0.001, "it lost " + lost);
    }

    private static Pixels filmOfDiscs(Node holder) {
        Spinners spinners = Spinners.beforeSky(1);
        Geometry model = spinners.disc();
        model.getMaterial().setBoolean("UseInstancing", holder instanceof InstancedNode);
        spinners.stand.attachChild(holder);
        double[] speeds = {57, 0, -130};
        for (int i = 0; i < speeds.length; i++) {
            Geometry disc = (Geometry) model.clone(false).scale(0.8f).move(100 * (i - 1), 0, 0);
            double speed = speeds[i];
            holder.attachChild(disc);
            spinners.film.play(
                    time -> disc.setLocalRotation(round(UNIT_Y, 25).mult(round(UNIT_Z, 1 + speed * frames(time)))));
        }
        Scenes.group(holder);
        return spinners.film.blurred();
    }

    private static Pixels filmOfParts(int discAhead, int placeOfDisc) {
        Spinners spinners = Spinners.beforeSky(1);
        spinners.spin(spinners.lamp(), 100);
        spinners.spin(spinners.disc().scale(0.3f).move(0, 0, discAhead), 100);
        spinners.stand.swapChildren(1, placeOfDisc);
        spinners.stand.setLocalRotation(round(UNIT_Y, 45));
        return spinners.film.blurred();
    }

    /** Black within so many pixels of the middle. */
    private static Pixels beyond(double radius, Pixels picture) {
        return Pixels.opaque(
                picture.width(),
                picture.height(),
                (x, y, c) -> Math.hypot(x + 0.5 - MIDDLE_X, y + 0.5 - MIDDLE_Y) > radius ? picture.at(x, y, c) : 0);
    }

    /** From the darkest to the brightest place on a circle within the disc. */
    private static double unevenness(Pixels picture) {
        var ring = IntStream.range(0, 360)
                .mapToDouble(Math::toRadians)
                .map(at -> picture.between(MIDDLE_X + 45 * Math.cos(at), MIDDLE_Y + 45 * Math.sin(at), 1))
                .summaryStatistics();
        return ring.getMax() - ring.getMin();
    }
}
