package io.github.jmeblur.internal.glass;

/** The reference for an outline, in pixels. The box is left, bottom, width and height, and the radii must fit. */
record RoundedBox(int[] box, double topLeft, double topRight, double bottomRight, double bottomLeft) {
    private static final int SUBSAMPLES = 8;

    /** Negative inside. */
    double distance(double x, double y) {
        double left = box[0] - x;
        double right = x - box[0] - box[2];
        double below = box[1] - y;
        double above = y - box[1] - box[3];
        return Math.max(
                Math.max(corner(left, above, topLeft), corner(right, above, topRight)),
                Math.max(corner(right, below, bottomRight), corner(left, below, bottomLeft)));
    }

    double[] normal(double x, double y) {
        double angle = Math.atan2(
                distance(x, y + 0.01) - distance(x, y - 0.01), distance(x + 0.01, y) - distance(x - 0.01, y));
        return new double[] {Math.cos(angle), Math.sin(angle)};
    }

    /** How much of a pixel lies more than an inset inside. */
    double cover(int x, int y, double inset) {
        double middle = distance(x + 0.5, y + 0.5) + inset;
        if (Math.abs(middle) > 1) {
            return middle < 0 ? 1 : 0;
        }
        int inside = 0;
        for (int i = 0; i < SUBSAMPLES * SUBSAMPLES; i++) {
            int row = i / SUBSAMPLES;
            // Staggered, so that a straight edge meets as many steps as there are samples.
            double across = (i % SUBSAMPLES + (row + 0.5) / SUBSAMPLES) / SUBSAMPLES;
            double up = (row + (i % SUBSAMPLES + 0.5) / SUBSAMPLES) / SUBSAMPLES;
            inside += distance(x + across, y + up) + inset < 0 ? 1 : 0;
        }
        return inside / (double) (SUBSAMPLES * SUBSAMPLES);
    }

    private static double corner(double pastSide, double pastEnd, double radius) {
        return pastSide > -radius && pastEnd > -radius
                ? Math.hypot(pastSide + radius, pastEnd + radius) - radius
                : Math.max(pastSide, pastEnd);
    }
}
