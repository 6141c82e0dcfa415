package io.github.jmeblur.internal.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Matrix4f;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import io.github.jmeblur.internal.scene.Drawing;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Spins that are found from poses, against the motions that the poses were made from. A step is one unit of time. */
class SpinTest {
    private final Geometry model = new Geometry("model", new Box(1, 1, 1));
    private final Spin spin = new Spin();
    private final Spin.Scratch scratch = new Spin.Scratch();

    static IntStream seeds() {
        return IntStream.range(0, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void findsTheHubOfWhatRollsAndTheVelocityOfEveryPoint(int seed) {
        Random random = new Random(seed);
        Vector3f travel = any(random);
        Vector3f hub = any(random);
        double rate = 0.1 + 2.5 * random.nextDouble();
        DoubleFunction<Matrix4f> pose = body(random, any(random).normalizeLocal(), hub, travel, time -> rate * time);
        Matrix4f rest = follow(pose, 4);
        Matrix4f now = pose.apply(4);
        assertClose(travel, rest.mult(any(random)), 0.01, "what is left to the straight smear");
        spin.addTo(rest, now, 1, scratch);
        Vector3f point = any(random);
        assertClose(velocityOf(pose, 4, point), rest.mult(point), 0.02, "a point's velocity");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void keepsTheHubOfAWheelThatHitsAWall(int seed) {
        Random random = new Random(seed);
        Vector3f travel = any(random).normalizeLocal().multLocal(2);
        DoubleFunction<Matrix4f> wheel =
                body(random, Vector3f.UNIT_X, new Vector3f(), new Vector3f(), time -> 0.8 * time);
        Matrix4f way = new Matrix4f();
        Matrix4f rest = follow(
                time -> {
                    way.setTranslation(travel.mult((float) Math.min(time, 6)));
                    return way.mult(wheel.apply(time));
                },
                7);
        assertClose(Vector3f.ZERO, rest.mult(any(random)), 0.01, "what is left to the straight smear");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void countsWholeTurnsWhileTheAxisIsSteered(int seed) {
        Random random = new Random(seed);
        DoubleFunction<Matrix4f> wheel =
                body(random, Vector3f.UNIT_X, new Vector3f(), new Vector3f(), time -> 0.11 * time * time);
        Matrix4f steering = new Matrix4f();
        follow(
                time -> {
                    steering.fromAngleAxis((float) (0.2 * Math.sin(time / 5)), Vector3f.UNIT_Y);
                    return steering.mult(wheel.apply(time));
                },
                70);
        assertEquals(0.22 * 69.5, Math.abs(spin.rate()), 0.05);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void limbMovesAlongItsArc(int seed) {
        Random random = new Random(seed);
        double rate = random.nextDouble();
        DoubleFunction<Matrix4f> pose =
                body(random, any(random).normalizeLocal(), any(random), new Vector3f(), time -> rate * time);
        Matrix4f change = Matrices.difference(pose.apply(1), pose.apply(0), 1, new Matrix4f());
        new Turn().measure(pose.apply(1), pose.apply(0)).bend(pose.apply(1), change);
        Vector3f point = any(random);
        assertClose(velocityOf(pose, 1, point), change.mult(point), 0.005, "a point's velocity");
    }

    /** Returns what is left of the last step. */
    private Matrix4f follow(DoubleFunction<Matrix4f> pose, int steps) {
        Matrix4f chord = new Matrix4f();
        for (int i = 1; i <= steps; i++) {
            Probe probe = scratch.inWorld.measure(model, pose.apply(i), pose.apply(i - 1));
            scratch.turn.measure(pose.apply(i), pose.apply(i - 1));
            spin.step(pose.apply(i), chord.set(probe.difference), false, 1, scratch);
        }
        return chord;
    }

    /** A model that is stretched, may be mirrored, and lies anywhere near its hub. */
    private static DoubleFunction<Matrix4f> body(
            Random random, Vector3f axis, Vector3f hub, Vector3f travel, DoubleUnaryOperator angle) {
        Vector3f scale = any(random).multLocal(0.5f).addLocal(1, 1, 1).multLocal(random.nextBoolean() ? 1 : -1, 1, 1);
        Quaternion tilt = new Quaternion().fromAngleAxis(3 * random.nextFloat(), any(random));
        Matrix4f local = Drawing.matrixOf(new Transform(any(random), tilt, scale), new Matrix4f());
        return time -> {
            Quaternion turned =
                    new Quaternion().fromAngleAxis((float) (angle.applyAsDouble(time) % (2 * Math.PI)), axis);
            Transform mount = new Transform(travel.mult((float) time).addLocal(hub), turned);
            return Drawing.matrixOf(mount, new Matrix4f()).mult(local);
        };
    }

    private static Vector3f velocityOf(DoubleFunction<Matrix4f> pose, double time, Vector3f point) {
        return pose.apply(time + 0.01)
                .mult(point)
                .subtract(pose.apply(time - 0.01).mult(point))
                .divide(0.02f);
    }

    private static Vector3f any(Random random) {
        return new Vector3f(random.nextFloat(-1, 1), random.nextFloat(-1, 1), random.nextFloat(-1, 1));
    }

    private static void assertClose(Vector3f expected, Vector3f actual, double most, String what) {
        assertTrue(expected.distance(actual) < most, what + " is " + actual + ", not " + expected);
    }
}
