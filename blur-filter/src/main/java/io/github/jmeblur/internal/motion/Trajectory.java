package io.github.jmeblur.internal.motion;

import com.jme3.math.Matrix4f;
import com.jme3.scene.Spatial;
import io.github.jmeblur.internal.motion.Pace.Step;
import org.jspecify.annotations.Nullable;

/**
 * How a spatial moves as a whole. What the camera holds or follows rides with it: its motion is measured as the camera
 * sees it, so that the two cancel exactly, whatever else is guessed about the camera. All else is measured in the
 * world.
 */
final class Trajectory {
    /** A rider's step in the view is under this share of its step in the world. */
    private static final double RIDING = 0.5;

    /** Steps at a fixed rate shake before a smooth camera, so they must match more closely. */
    private static final double RIDING_IN_STEPS = 0.05;

    /** In units of the last place of the camera's location. */
    private static final int ROUNDING = 4;

    private final Gait gait = new Gait();
    private final Pace paceInView = new Pace();

    /**
     * From a point of the model to its velocity along the world's axes, but for the spin's part. A rider's is relative
     * to the camera.
     */
    private final Matrix4f change = new Matrix4f();

    /** Most spatials never need one. */
    private @Nullable Spin spin;

    private boolean moves;
    private boolean rides;

    /** What all trajectories of a view work in. */
    static final class Scratch {
        final Matrix4f first = new Matrix4f();
        final Matrix4f second = new Matrix4f();
        final Spin.Scratch spin = new Spin.Scratch();
    }

    boolean moves() {
        return moves;
    }

    /** Null unless it turns. */
    @Nullable
    Spin spin() {
        return moves && spin != null && spin.rate() != 0 ? spin : null;
    }

    /** Whether a frame that leaves its matrix as it was is more likely a whole turn than a stop. */
    boolean comesFullCircle(CameraHistory camera) {
        return spin != null && !gait.cadence.hasGaps() && spin.comesFullCircle(camera.seconds());
    }

    /** Adds its own motion, but for the spin, to the velocity that it would seem to have if it stood still. */
    void addTo(Matrix4f velocity) {
        if (moves && rides) {
            velocity.set(change);
        } else if (moves) {
            velocity.addLocal(change);
        }
    }

    /** Takes a frame in which its matrix has changed. Through a jump it goes on as it did. */
    void step(Spatial spatial, Matrix4f now, Matrix4f last, CameraHistory camera, Scratch scratch) {
        Probe inWorld = scratch.spin.inWorld.measure(spatial, now, last);
        Probe inView = scratch.spin.inView.measure(
                spatial, camera.now().see(now, scratch.first), camera.last().see(last, scratch.second));
        double viewHeights = camera.viewHeightsAt(spatial);
        Step worldStep = gait.step(inWorld.longest(), inWorld.atCentre, viewHeights, camera.seconds());
        Step viewStep = paceInView.judge(inView.longest(), inView.atCentre, viewHeights, gait.cadence.period());
        boolean riding = camera.hasJumped()
                ? rides
                : (rides && camera.coasts())
                        || inView.isUnder(gait.cadence.hasGaps() ? RIDING_IN_STEPS : RIDING, inWorld);
        // If the camera has jumped, so may the whole world have, though far things hardly show it.
        if (riding ? viewStep != Step.MOTION : worldStep != Step.MOTION || camera.hasJumped()) {
            loseTrack();
            return;
        }
        moves = true;
        rides = riding;
        scratch.spin.turn.measure(rides ? scratch.first : now, rides ? scratch.second : last);
        if (!rides) {
            change.set(inWorld.difference);
        } else if (inView.longest() > ROUNDING * Math.ulp(camera.now().location.length())) {
            scratch.first.set(camera.now().rotation).transposeLocal().mult(inView.difference, change);
        } else {
            change.zero();
        }
        takeOutSpin(now, scratch.spin);
        change.multLocal(gait.rate());
    }

    /** Takes a frame in which its matrix has not changed. */
    void pause(CameraHistory camera) {
        if (!gait.cadence.coasts(camera.seconds()) && !(rides && camera.coasts())) {
            rest();
        }
    }

    void rest() {
        moves = false;
        rides = false;
        gait.pace.rest();
        paceInView.rest();
        if (spin != null) {
            spin.stop();
        }
    }

    /** After a short absence, as at a cut, it probably spins about as fast as it did. */
    void forget(boolean briefly) {
        if (spin != null && !briefly) {
            spin.stop();
        }
        loseTrack();
        moves = false;
        rides = false;
        gait.forget();
        paceInView.forget();
    }

    /** Moves with another. Each has its world matrix. */
    void adopt(Matrix4f world, Trajectory carrier, Matrix4f carriersWorld, Scratch scratch) {
        Matrix4f local = scratch.first.set(carriersWorld).invertLocal().multLocal(world);
        moves = carrier.moves;
        rides = carrier.rides;
        gait.cadence.set(carrier.gait.cadence);
        carrier.change.mult(local, change);
        Spin carriers = carrier.spin();
        if (carriers != null) {
            ownSpin().adopt(carriers, world, carriersWorld, local, scratch.spin);
        } else if (spin != null) {
            spin.stop();
        }
    }

    private void takeOutSpin(Matrix4f world, Spin.Scratch scratch) {
        if (spin != null || scratch.turn.vector.lengthSquared() > 0) {
            ownSpin().step(world, change, rides, gait.cadence.period(), scratch);
        }
    }

    private void loseTrack() {
        if (spin != null) {
            spin.loseTrack();
        }
    }

    private Spin ownSpin() {
        spin = spin == null ? new Spin() : spin;
        return spin;
    }
}
