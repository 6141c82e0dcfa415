package io.github.jmeblur.internal.lens;

import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.internal.filter.Defocus;

/**
 * The levels of a lens's chain: their sizes, and the radii that each one blurs. Level 0 has a texel for each block of
 * pixels. Each further level has a texel on every second texel of the one before. Radii are in pixels of the picture.
 */
record LensPlan(
        int viewWidth,
        int viewHeight,
        double sigma,
        double nearScale,
        double farScale,
        BlurQuality quality,
        int sizeLimit) {
    /** A radius stops growing at this many times that of sigma. */
    private static final int LARGEST_SCALE = 8;

    /** In pixels. A larger sigma looks no different. */
    private static final double LARGEST_SIGMA = 4096;

    /** Enough for the largest radius. */
    static final int MOST_LEVELS = 14;

    /** The side of a tile in pixels, as in Tile.glsllib. */
    static final int TILE = 16;

    /** The result holds the far field, the near field and the fill, side by side. */
    static final int COLUMNS = 3;

    /** The last level blurs radii of up to this many texels, which saves a level. */
    static final int TOP_RADIUS = 8;

    /** Texels that are smaller than this are too many for such a radius. */
    private static final int TOP_TEXEL = 16;

    /** Past level 0, this many texels round the picture hold what lies beyond its border. */
    private static final int MARGIN = (int) Math.ceil(Defocus.CORNER * (TOP_RADIUS + 0.5));

    /** In pixels. Over so many more, a far pixel goes from its own disc to the far field. */
    private static final double FAR_HANDOVER = 0.4;

    /** In texels. Level 1's smallest discs come out a little large; this is fitted to chequered walls at radius 8. */
    private static final double SECOND_SHRINK = 0.045;

    LensStrategy strategy() {
        return LensStrategy.of(quality);
    }

    /** The side of a block, in pixels. In a view near the driver's limit it grows, until the buffers fit. */
    int block() {
        int block = strategy().block();
        while (COLUMNS * (viewWidth / block + 1) > sizeLimit || viewHeight / block + 4 * MARGIN + 3 > sizeLimit) {
            block *= 2;
        }
        return block;
    }

    /** The side of a texel, in pixels. */
    int texel(int level) {
        return block() << level;
    }

    int width(int level) {
        return level == 0 ? (viewWidth + block() - 1) / block() : width(level - 1) / 2 + 1;
    }

    int height(int level) {
        return level == 0 ? (viewHeight + block() - 1) / block() : height(level - 1) / 2 + 1;
    }

    static int margin(int level) {
        return level == 0 ? 0 : MARGIN;
    }

    /** With the margin. A buffer of the chain past level 0 holds 2 x 2 such regions. */
    int regionWidth(int level) {
        return width(level) + 2 * margin(level);
    }

    int regionHeight(int level) {
        return height(level) + 2 * margin(level);
    }

    int tileColumns() {
        return (viewWidth + TILE - 1) / TILE;
    }

    int tileRows() {
        return (viewHeight + TILE - 1) / TILE;
    }

    /** At infinity, when focus is at the reference distance or there is none. */
    double radiusOfSigma() {
        return 2 * Math.min(sigma, LARGEST_SIGMA);
    }

    double largestRadius(Field field) {
        return radiusOfSigma() * (field == Field.NEAR ? LARGEST_SCALE * nearScale : Math.min(farScale, LARGEST_SCALE));
    }

    double largestRadius() {
        return Math.max(largestRadius(Field.FAR), largestRadius(Field.NEAR));
    }

    /** As Confusion.glsllib finds it for a fixed focus, but never negative. */
    double radiusAt(double distance, double focus, double range) {
        double nearness = 1 / Math.max(distance, Double.MIN_NORMAL);
        double atInfinity = radiusOfSigma() * farScale;
        double behind = Math.max(0, 1 - (focus + range) * nearness) * atInfinity;
        double inFront =
                Math.min(Math.max(0, (focus - range) * nearness - 1), Float.MAX_VALUE) * atInfinity * nearScale;
        return Math.min(behind, largestRadius(Field.FAR)) + Math.min(inFront, largestRadius(Field.NEAR));
    }

    /** The radius from which a level takes over from the finer one, or level 0 from the last pass. */
    double takesOverFrom(Field field, int level) {
        return level == 0 ? strategy().fieldsFrom() : strategy().handsOnFrom(field, level - 1) * texel(level - 1);
    }

    /** The radius by which it has taken over. */
    double takesOverBy(Field field, int level) {
        return level == 0 ? strategy().fieldsBy() : takesOverFrom(field, level) + texel(level - 1);
    }

    /**
     * The radius from which a pixel behind the focus shows the far field. It spreads by way of that field from a
     * smaller one, but its own disc is more exact.
     */
    double showsFarFieldFrom() {
        return strategy().fieldsBy();
    }

    double showsFarFieldBy() {
        return showsFarFieldFrom() + FAR_HANDOVER;
    }

    /** By how many pixels a level's discs are made smaller, for the blur that its texels add. */
    double shrink(int level) {
        return level == 0 ? strategy().shrink() : level == 1 ? SECOND_SHRINK * texel(level) : 0;
    }

    /** The largest radius that a level has a share in. */
    double largestRadius(Field field, int level) {
        return level == top(field) ? (double) TOP_RADIUS * texel(level) : takesOverBy(field, level + 1);
    }

    boolean holds(Field field, int level) {
        return level <= top(field) && largestRadius(field) > takesOverFrom(field, level);
    }

    /** A field's coarsest level, which hands nothing on. */
    int top(Field field) {
        int level = 0;
        while (largestRadius(field) > takesOverFrom(field, level + 1)
                && (texel(level) < TOP_TEXEL || largestRadius(field) > TOP_RADIUS * texel(level))) {
            level++;
        }
        return level;
    }

    int top() {
        return Math.max(top(Field.FAR), top(Field.NEAR));
    }
}
