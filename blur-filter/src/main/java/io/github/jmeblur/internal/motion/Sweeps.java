package io.github.jmeblur.internal.motion;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Decides what spins so fast that a straight smear would leave its circle, and gathers that into sweeps. */
final class Sweeps {
    /** In pixels: how far a straight smear's end may leave the circle before arcs begin to take over. */
    private static final double LEAST_STRAY = 0.4;

    /**
     * Arcs and the hub's smear are drawn one after the other, which blurs a rolling wheel where it touches the road. So
     * a smear may stray by this share of the hub's too.
     */
    private static final double STRAY_PER_HUB = 0.1;

    /** Either way from the frame's moment. Less is nearly straight, however large the thing. */
    private static final double LEAST_ANGLE = Math.toRadians(3);

    /** Arcs have taken over at this many times the stray, or the square of the angle, at which they begin. */
    private static final double HAND_OVER = 2;

    private final MotionContext motion;
    private final SceneHistory history;
    private final SweepBounds bounds = new SweepBounds();
    private final Spin.Scratch scratch = new Spin.Scratch();
    private final Matrix4f matrix = new Matrix4f();
    private final Vector3f point = new Vector3f();

    /** The first so many are this frame's, and the next is where a part is measured. */
    private final List<Sweep> all = new ArrayList<>();

    private int count;
    private final List<Geometry> drawn = new ArrayList<>();

    Sweeps(MotionContext motion, SceneHistory history) {
        this.motion = motion;
        this.history = history;
    }

    /** Gives each spinning part its sweep, if it needs one. */
    void find() {
        forget();
        List<Geometry> parts = history.spinners();
        for (int i = 0; i < parts.size(); i++) {
            take(parts.get(i), true);
        }
        // A hub cap is too small to need arcs, but must not be smeared straight over those of its wheel.
        for (int i = 0; count > 0 && i < parts.size(); i++) {
            Geometry group = history.drawsSpinner(i);
            if (take(parts.get(i), false)
                    && (drawn.isEmpty() || !drawn.get(drawn.size() - 1).equals(group))) {
                drawn.add(group);
            }
        }
        sortFromTheBack();
        for (int i = 0; i < count; i++) {
            all.get(i).number = i;
            limit(all.get(i));
        }
    }

    int count() {
        return count;
    }

    /** The furthest is first. */
    Sweep get(int index) {
        return all.get(index);
    }

    /** The geometries that draw their parts. */
    List<Geometry> drawn() {
        return drawn;
    }

    /** Lets go of the geometries. */
    void forget() {
        count = 0;
        drawn.clear();
    }

    void release() {
        forget();
        all.clear();
        bounds.release();
    }

    /** Returns whether the part has a sweep. */
    private boolean take(Geometry geometry, boolean onlyIfItStrays) {
        SpatialHistory part = Objects.requireNonNull(history.spatials().find(geometry));
        Spin spin = Objects.requireNonNull(part.spin());
        MotionSettings settings = motion.settings();
        double angle = spin.rate() * settings.shutterSeconds.get() * settings.objectScale.get() / 2;
        if (part.sweep != null || Math.abs(angle) <= LEAST_ANGLE) {
            return part.sweep != null;
        }
        Sweep own = measure(geometry, part, spin, angle);
        if (onlyIfItStrays && !(own.share > 0)) {
            return false;
        }
        bounds.fitArea(
                own,
                history.camera().now().projection,
                motion.plan().width(),
                motion.plan().height());
        for (int i = 0; i < count && part.sweep == null; i++) {
            part.sweep = all.get(i).absorbs(own) ? all.get(i) : null;
        }
        if (part.sweep != null) {
            joinNeighbours(part.sweep);
        } else if (onlyIfItStrays && count < Sweep.MOST) {
            count++;
            part.sweep = own;
        }
        return part.sweep != null;
    }

    /** A sweep that has grown may touch others, which it would have taken in had its parts come in another order. */
    private void joinNeighbours(Sweep grown) {
        for (int i = 0; i < count; i++) {
            Sweep other = all.get(i);
            if (!other.equals(grown) && grown.absorbs(other)) {
                moveParts(other, grown);
                Collections.swap(all, i, --count);
                joinNeighbours(grown);
                return;
            }
        }
    }

    private void moveParts(Sweep from, Sweep to) {
        List<Geometry> parts = history.spinners();
        for (int i = 0; i < parts.size(); i++) {
            SpatialHistory part = Objects.requireNonNull(history.spatials().find(parts.get(i)));
            if (from.equals(part.sweep)) {
                part.sweep = to;
            }
        }
    }

    private Sweep measure(Geometry geometry, SpatialHistory part, Spin spin, double angle) {
        if (count == all.size()) {
            all.add(new Sweep());
        }
        Sweep sweep = all.get(count);
        CameraPose camera = history.camera().now();
        spin.place(camera.see(part.world, matrix), sweep.axis, sweep.hub, scratch);
        sweep.axis.multLocal(angle < 0 ? -1 : 1);
        sweep.angle = Math.abs(angle);
        bounds.fitCylinder(sweep, geometry.getMesh(), matrix);

        Vector3f centre = geometry.getMesh().getBound().getCenter();
        sweep.pixels = motion.plan().height()
                * camera.viewHeightsAt(matrix.mult(centre, point).length());
        part.velocityOfHub(history.camera().motion(), matrix).mult(centre, point);
        camera.rotation.multNormal(point, point);
        double hubSmear = Math.hypot(point.x, point.y)
                * sweep.pixels
                * motion.settings().shutterSeconds.get()
                / 2;
        double stray = sweep.radius * sweep.pixels * angle * angle / 2;
        double need =
                Math.min(stray / (LEAST_STRAY + STRAY_PER_HUB * hubSmear), angle * angle / (LEAST_ANGLE * LEAST_ANGLE));
        sweep.share = Math.max(0, Math.min(1, (need - 1) / (HAND_OVER - 1)));
        return sweep;
    }

    /** What surrounds its axis stays where it is, however long its arcs. What swings is held to the longest smear. */
    private void limit(Sweep sweep) {
        sweep.angle = Math.min(sweep.angle, motion.plan().longestVelocity() / (sweep.innerRadius * sweep.pixels));
    }

    /** By insertion, since the library's sort allocates. */
    private void sortFromTheBack() {
        for (int i = 1; i < count; i++) {
            Sweep sweep = all.get(i);
            int at = i;
            for (; at > 0 && all.get(at - 1).middleZ() > sweep.middleZ(); at--) {
                all.set(at, all.get(at - 1));
            }
            all.set(at, sweep);
        }
    }
}
