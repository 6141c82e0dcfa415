package io.github.jmeblur.sample.world;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;

/** The parts of a shade, which faces +z. Each hangs from a point that it is given. */
final class ShadeMeshes {
    // Where the parts of Textures.cloak lie, from its first row to its last.
    private static final float TRIM = Textures.CLOAK_TRIM;
    private static final float EDGE = Textures.CLOAK_LINING;
    private static final float LINING = 0.97f;

    private ShadeMeshes() {}

    static Mesh robe(Vector3f neck) {
        return new Lathe()
                .through(0, 0, 0)
                .through(0.19f, -0.14f, 0.1f)
                .through(0.21f, -0.36f, 0.24f)
                .through(0.2f, -0.58f, 0.38f)
                .through(0.27f, -0.88f, 0.56f)
                .through(0.39f, -1.24f, TRIM)
                .through(0.45f, -1.38f, EDGE)
                .through(0.39f, -1.32f, LINING)
                .through(0, -1, LINING)
                .turn(96, (point, angle, v) -> {
                    float loose = Math.min(v / EDGE, 1);
                    float fold = 1 + 0.17f * loose * pleats(angle, 9);
                    return point.multLocal(fold, 1, 0.88f * fold)
                            .addLocal(0, 0.05f * loose * loose * pleats(angle + 0.1f, 9), 0)
                            .addLocal(neck);
                });
    }

    /** It ends in points, of which the longest are in front and behind. */
    static Mesh mantle(Vector3f neck) {
        return new Lathe()
                .through(0.06f, 0.03f, 0.3f)
                .through(0.21f, -0.03f, 0.42f)
                .through(0.33f, -0.12f, 0.56f)
                .through(0.385f, -0.24f, TRIM)
                .through(0.41f, -0.32f, EDGE)
                .through(0.36f, -0.28f, LINING)
                .through(0.15f, -0.2f, LINING)
                .turn(96, (point, angle, v) -> {
                    float loose = FastMath.sqr(Math.min(v / EDGE, 1));
                    float fold = 1 + 0.07f * loose * FastMath.cos(12 * angle);
                    float drop = 0.05f * FastMath.cos(2 * angle) - 0.06f * Math.abs(FastMath.sin(3 * angle)) + 0.04f;
                    return point.multLocal(fold, 1, 0.76f * fold)
                            .subtractLocal(0, loose * drop, 0)
                            .addLocal(neck);
                });
    }

    /** It is turned from its drooping tip to the rim round the face, and then laid forward. */
    static Mesh hood(Vector3f middle) {
        return new Lathe()
                .through(0, 0.52f, 0.1f)
                .through(0.06f, 0.38f, 0.2f)
                .through(0.14f, 0.22f, 0.34f)
                .through(0.22f, 0.02f, 0.5f)
                .through(0.178f, -0.15f, TRIM)
                .through(0.135f, -0.19f, EDGE)
                .through(0.125f, -0.14f, LINING)
                .through(0.1f, -0.1f, LINING)
                .through(0, -0.1f, LINING)
                .turn(64, (point, angle, v) -> {
                    float peak = FastMath.exp(-2.2f * Math.abs(angle)) * FastMath.saturate(0.5f - 3 * point.y);
                    float fold = 1 + 0.035f * pleats(angle, 7) * FastMath.saturate(3 * (TRIM - v));
                    float behind = Math.max(point.y, 0);
                    return new Vector3f(
                                    point.x * fold,
                                    point.z * fold * (1.12f + 0.35f * peak) + behind * (0.7f - 1.9f * behind),
                                    0.07f * peak - point.y)
                            .addLocal(middle);
                });
    }

    static Mesh sleeve(Vector3f shoulder) {
        return new Lathe()
                .through(0, 0.04f, 0.2f)
                .through(0.07f, -0.02f, 0.28f)
                .through(0.08f, -0.26f, 0.5f)
                .through(0.115f, -0.47f, TRIM)
                .through(0.14f, -0.55f, EDGE)
                .through(0.11f, -0.51f, LINING)
                .through(0, -0.4f, LINING)
                .turn(40, (point, angle, v) -> {
                    float fold = 1 + 0.08f * Math.min(v, EDGE) * pleats(angle, 5);
                    // It hangs below the wrist once the arm is raised.
                    return point.multLocal(0.85f * fold, 1, fold)
                            .addLocal(0, 0, -0.03f * FastMath.sqr(Math.min(v, EDGE)))
                            .addLocal(shoulder);
                });
    }

    static Mesh palm(Vector3f wrist) {
        return new Lathe()
                .through(0, 0.14f, 0)
                .through(0.026f, 0.06f, 0)
                .through(0.028f, -0.02f, 0)
                .through(0.052f, -0.09f, 0)
                .through(0, -0.125f, 0)
                .turn(12, (point, angle, v) -> point.multLocal(1, 1, 0.5f).addLocal(wrist));
    }

    /** It leans to the side by a slope, and curls backward. */
    static Mesh finger(Vector3f knuckle, float length, float slope) {
        return new Lathe()
                .through(0, 0.02f, 0)
                .through(0.014f, 0, 0)
                .through(0.011f, -0.5f * length, 0)
                .through(0, -length, 0)
                .turn(8, (point, angle, v) -> point.addLocal(-slope * point.y, 0, -2.2f * point.y * point.y)
                        .addLocal(knuckle));
    }

    /** It slants down toward the nose. */
    static Mesh eye(Vector3f middle) {
        return new Lathe()
                .through(0, 0.017f, 0)
                .through(0.03f, 0.009f, 0)
                .through(0.03f, -0.011f, 0)
                .through(0, -0.02f, 0)
                .turn(16, (point, angle, v) -> point.multLocal(1.1f, 1, 0.5f)
                        .addLocal(0, 0.35f * Math.signum(middle.x) * point.x, 0)
                        .addLocal(middle));
    }

    static Mesh hourglass(Vector3f middle) {
        return new Lathe()
                .through(0.04f, 0.1f, 0)
                .through(0.052f, 0.06f, 0.2f)
                .through(0.009f, 0, 0.5f)
                .through(0.052f, -0.06f, 0.8f)
                .through(0.04f, -0.1f, 1)
                .turn(16, (point, angle, v) -> point.addLocal(middle));
    }

    /** A disc or a rod, with rounded rims. */
    static Mesh peg(Vector3f middle, float radius, float height) {
        return new Lathe()
                .through(0, height / 2, 0)
                .through(radius, 0.45f * height, 0)
                .through(radius, -0.45f * height, 0)
                .through(0, -height / 2, 0)
                .turn(16, (point, angle, v) -> point.addLocal(middle));
    }

    /** From about -1 to 1, and uneven. */
    private static float pleats(float angle, int count) {
        return FastMath.sin(count * angle + 1.3f * FastMath.sin(2 * angle + 1));
    }
}
