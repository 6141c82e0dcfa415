package io.github.jmeblur.internal.motion;

import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.internal.settings.SampleLimit;

/**
 * The sizes of one frame's work. Lengths are in pixels.
 *
 * @param longestSmear from end to end
 */
record MotionPlan(int width, int height, double longestSmear, BlurQuality quality) {
    /** Smaller tiles follow silhouettes more closely, but each has more neighbours to look at. */
    private static final int TILES_PER_VELOCITY = 4;

    private static final int LEAST_TILE = 8;

    /** The longest that the settings allow on an 8K screen. It keeps a tile's loops within a driver's patience. */
    private static final int MOST_PIXELS = 1024;

    private static final int MOST_FINE_TILE = 32;

    /** Between two samples of a line, as in Combine.frag. */
    private static final double WIDEST_STRIDE = 1.3;

    private static final int MOST_DIRECT_SAMPLES = 11;

    private static final int MOST_ARC_TEETH = 50;

    /** A velocity is half of a smear. */
    double longestVelocity() {
        return Math.min(longestSmear, MOST_PIXELS) / 2;
    }

    /** A power of two, so that an animated length does not need new buffers in every frame. */
    int tile() {
        int wanted = (int) Math.ceil(longestVelocity() / TILES_PER_VELOCITY);
        return Integer.highestOneBit(2 * Math.max(LEAST_TILE, wanted) - 1);
    }

    int tileColumns() {
        return (width + tile() - 1) / tile();
    }

    int tileRows() {
        return (height + tile() - 1) / tile();
    }

    /** The furthest tile whose smears may reach another, with the slack that Dilate.frag gives. */
    int tilesAway() {
        return (int) Math.ceil(longestVelocity() / tile() + 0.5);
    }

    int samples() {
        return SampleLimit.of(quality);
    }

    /** Whether velocities that change smoothly may be interpolated from one for each tile. */
    boolean hasFineTiles() {
        return tile() <= MOST_FINE_TILE;
    }

    /** A comb and its fill go about three quarters of a gap past the smear's end. */
    double reachScale() {
        return 1 + 0.75 / (mostPairs() + 0.5);
    }

    /** That of a short smear's gap and of filtering, or after a lens, room for a defocused fringe. */
    double reachSlack(boolean afterLens) {
        return afterLens ? 1.5 * tile() : 2.5;
    }

    /** The fastest that the last pass smears by itself. More samples cost a GPU as much as a comb and its buffer. */
    double shortVelocity() {
        return Math.min(samples() - 1, MOST_DIRECT_SAMPLES) * WIDEST_STRIDE / 2;
    }

    /** The widest gap of a comb that still has teeth to spare. */
    double toothGap() {
        return quality == BlurQuality.HIGH ? 2 : 3;
    }

    /** Of teeth, on either side of the one at the centre. It is as in Comb.glsllib. */
    int mostPairs() {
        return (samples() - 2) / 4;
    }

    /** For a comb that serves a whole view with no silhouettes. Wider gaps are cheap to fill there, but less exact. */
    int pairsWithoutSilhouettes(double fastest) {
        double gap = quality == BlurQuality.LOW ? 5 * WIDEST_STRIDE : toothGap();
        return (int) Math.min(Math.ceil(Math.min(fastest, longestVelocity()) / gap - 0.5), mostPairs());
    }

    /** Of the comb along an arc so long. Each is a march along a ray, so the fill does more of the work. It is odd. */
    int arcTeeth(double length) {
        int mostPairs = (Math.min(samples(), MOST_ARC_TEETH) - 1) / 2;
        return 2 * (int) Math.min(Math.ceil(Math.sqrt(length / arcSpacing()) / 2), mostPairs) + 1;
    }

    /** How many samples fill a gap of that comb. */
    int arcFill(double gap) {
        return (int) Math.max(1, Math.min(Math.ceil(gap / arcSpacing()), samples() - 1));
    }

    private double arcSpacing() {
        return quality == BlurQuality.LOW ? 2 : 1;
    }

    /** The most places at which a tooth's ray is looked at. */
    int arcProbes() {
        return switch (quality) {
            case LOW -> 4;
            case MEDIUM -> 8;
            case HIGH -> 16;
        };
    }
}
