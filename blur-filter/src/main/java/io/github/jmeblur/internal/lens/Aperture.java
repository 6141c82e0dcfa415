package io.github.jmeblur.internal.lens;

import io.github.jmeblur.BlurQuality;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The unit disc, or a polygon of the same area, as evenly spread points. Where samples would lie far apart, the four
 * pixels of each 2 x 2 block share out a finer set, and are averaged afterwards: four times the samples for nothing.
 */
final class Aperture {

    /** Pixels within this distance of a centre can be gathered one by one. */
    private static final int SMALL_RADIUS = 3;

    record Point(double x, double y) {
        double length() {
            return Math.hypot(x, y);
        }
    }

    private Aperture() {}

    /** Within the quality's cap. */
    static int samples(BlurQuality quality) {
        return switch (quality) {
            case LOW -> 9;
            case MEDIUM -> 19;
            case HIGH -> 50;
        };
    }

    /** Rings of points, about as far apart along each as the rings are, so that all have the same area round them. */
    static List<Point> points(int count, int blades) {
        List<Point> points = new ArrayList<>();
        // In half rings, so that the middle may be a single point.
        int halves = (int) Math.round(2 * Math.sqrt(count / Math.PI));
        for (int outer = 2 - halves % 2; outer <= halves; outer += 2) {
            int before = points.size();
            int inRing = (int) Math.round((double) count * outer * outer / (halves * halves)) - before;
            double radius = inRing == 1 ? 0 : Math.sqrt((before + inRing / 2.0) / count);
            for (int i = 0; i < inRing; i++) {
                // Every other ring is turned by half a step, so that the points do not line up.
                points.add(place(radius, (i + (halves - outer) % 4 / 4.0) / inRing, blades));
            }
        }
        return points;
    }

    /**
     * Half of a set that is four times as fine: two points for each of {@code count}. Their mirror images, left to
     * right, are the other half.
     */
    static List<Point> halfOfFinerPoints(int count, int blades) {
        List<Point> points = new ArrayList<>();
        int rings = (int) Math.round(Math.sqrt(4 * count / Math.PI));
        for (int ring = 1; ring <= rings; ring++) {
            int before = points.size();
            int inRing = (int) Math.round(2.0 * count * ring * ring / (rings * rings)) - before;
            // Each of the innermost points stands for a wedge, whose centre lies further in.
            double radius = Math.sqrt((before + inRing / (ring == 1 ? 2.35 : 2.0)) / (2 * count));
            for (int i = 0; i < inRing; i++) {
                // A quarter of a step off the axis, so that the mirror images fall halfway between.
                points.add(place(radius, (i + 0.25 + ring % 2 * 0.5) / inRing, blades));
            }
        }
        return points;
    }

    /** The whole pixels round a centre that a small disc can cover, nearest first. */
    static List<Point> neighbours() {
        int side = 2 * SMALL_RADIUS + 1;
        return IntStream.range(0, side * side)
                .mapToObj(i -> new Point(i % side - SMALL_RADIUS, Math.floorDiv(i, side) - SMALL_RADIUS))
                .filter(point -> point.length() > 0 && point.length() <= SMALL_RADIUS)
                .sorted(Comparator.comparingDouble(Point::length))
                .collect(Collectors.toList());
    }

    /** Moves along the outline at an even speed, which keeps areas. A polygon has a corner at the top. */
    private static Point place(double radius, double turns, int blades) {
        if (blades == 0) {
            return polar(radius, turns);
        }
        double corner = radius * Math.sqrt(2 * Math.PI / (blades * Math.sin(2 * Math.PI / blades)));
        double side = Math.floor(turns * blades);
        double along = turns * blades - side;
        Point from = polar(corner, side / blades);
        Point to = polar(corner, (side + 1) / blades);
        return new Point(from.x() + along * (to.x() - from.x()), from.y() + along * (to.y() - from.y()));
    }

    private static Point polar(double radius, double turns) {
        return new Point(-radius * Math.sin(2 * Math.PI * turns), radius * Math.cos(2 * Math.PI * turns));
    }
}
