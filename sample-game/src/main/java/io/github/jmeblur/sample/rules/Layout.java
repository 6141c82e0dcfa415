package io.github.jmeblur.sample.rules;

import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where things stand. Both the rules and the scenery read it. */
public final class Layout {
    /** From the centre to the walls. */
    public static final float HALF_SIZE = 16;

    public static final List<Vector2f> LIGHTS =
            points(0, 5.5f, 6, 3, -7.5f, -4, 8, -12, -14.5f, 10, 14.5f, -6, -4, -13.5f, 11, 13);
    public static final List<Vector2f> TREES = points(-8.5f, 7, 8.5f, 0, -8.5f, -10, 5, -7, 9, 10);
    public static final List<Vector2f> MIST_BANKS = points(-7.5f, -4, 8, -12);
    public static final List<Vector2f> PILLARS = IntStream.range(0, 16)
            .mapToObj(i -> new Vector2f(i < 8 ? -13 : 13, i % 8 * 4 - 14))
            .toList();
    public static final List<Vector2f> BRAZIERS = points(-2.9f, 11.2f, -3.4f, 3.4f, 3.2f, 1.2f);
    public static final Vector2f WIND_WHEEL = new Vector2f(-5.2f, 2.6f);

    public static final Obstacle FOUNTAIN = Obstacle.round(Vector2f.ZERO, 2.4f);
    public static final Obstacle GLASS_WALL = new Obstacle(new Vector2f(3.5f, 6), new Vector2f(8.5f, 6), 0.1f);

    static final List<Obstacle> OBSTACLES = Stream.of(
                    Stream.of(FOUNTAIN, GLASS_WALL, Obstacle.round(WIND_WHEEL, 0.25f)),
                    BRAZIERS.stream().map(brazier -> Obstacle.round(brazier, 0.3f)),
                    TREES.stream().map(tree -> Obstacle.round(tree, 0.9f)),
                    PILLARS.stream().map(pillar -> Obstacle.round(pillar, 0.4f)))
            .flatMap(obstacles -> obstacles)
            .toList();

    /** Everything within a radius of a line segment. */
    public record Obstacle(Vector2f from, Vector2f to, float radius) {
        static Obstacle round(Vector2f centre, float radius) {
            return new Obstacle(centre, centre, radius);
        }

        Vector2f nearest(Vector2f point) {
            Vector2f along = to.subtract(from);
            float share = along.lengthSquared() == 0 ? 0 : point.subtract(from).dot(along) / along.lengthSquared();
            return along.multLocal(FastMath.saturate(share)).addLocal(from);
        }
    }

    private Layout() {}

    private static List<Vector2f> points(float... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Vector2f(pairs[2 * i], pairs[2 * i + 1]))
                .toList();
    }
}
