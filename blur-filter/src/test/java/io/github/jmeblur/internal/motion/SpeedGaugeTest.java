package io.github.jmeblur.internal.motion;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpeedGaugeTest {
    private static final float SECONDS = 0.01f;

    private final Random random = new Random(1);

    @Test
    void noCornerInViewMovesFasterThanTheGaugeSays() {
        double closest = 0;
        for (int i = 0; i < 1000; i++) {
            double share = shareOfTheGauge();
            assertTrue(share <= 1.02, "box " + i + " moves " + share + " times as fast");
            closest = Math.max(closest, share);
        }
        assertTrue(closest > 0.8, "no box comes closer than " + closest);
    }

    /** Moves, turns and grows a box for one frame, and projects its corners before and after. */
    private double shareOfTheGauge() {
        Camera camera = new Camera(1600, 900);
        camera.setFrustumPerspective(30 + 70 * random.nextFloat(), 16 / 9f, 0.5f, 100);
        camera.lookAtDirection(Vector3f.UNIT_Z, Vector3f.UNIT_Y);
        Geometry box = new Geometry("box", new Box(1, 1, 1));
        box.move(vector(10)).move(0, 0, 12).scale(0.1f + random.nextFloat()).rotate(turn(3));
        box.updateGeometricState();
        Geometry before = box.clone(false);
        CameraHistory history = new CameraHistory();
        SpatialHistories spatials = new SpatialHistories(history);
        history.advance(camera, Link.BROKEN, SECONDS);
        spatials.beginFrame(Link.BROKEN, 1);
        spatials.visit(box);
        box.move(vector(random.nextBoolean() ? 0.02f : 0.002f))
                .rotate(turn(0.02f * random.nextInt(2)))
                .scale(1 + 0.01f * random.nextInt(2));
        box.updateGeometricState();
        history.advance(camera, Link.FOLLOWS, SECONDS);
        spatials.beginFrame(Link.FOLLOWS, 1);
        double gauged = new SpeedGauge(history).fastestOf(spatials.visit(box), box.getModelBound());

        double fastest = 0;
        for (int i = 0; i < 8; i++) {
            Vector3f corner = new Vector3f(i % 2, i / 2 % 2, i / 4).multLocal(2).subtractLocal(1, 1, 1);
            Vector3f from = camera.getScreenCoordinates(before.localToWorld(corner, null));
            Vector3f to = camera.getScreenCoordinates(box.localToWorld(corner, null));
            if (Math.abs(to.x - 800) < 800 && Math.abs(to.y - 450) < 450 && to.z > 0 && to.z < 1) {
                fastest = Math.max(fastest, Math.hypot(to.x - from.x, to.y - from.y) / 900 / SECONDS);
            }
        }
        return fastest / gauged;
    }

    private Vector3f vector(float most) {
        return new Vector3f(random.nextFloat(-1, 1), random.nextFloat(-1, 1), random.nextFloat(-1, 1)).multLocal(most);
    }

    private Quaternion turn(float most) {
        return new Quaternion().fromAngles(vector(most).toArray(null));
    }
}
