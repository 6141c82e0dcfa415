package io.github.jmeblur.internal.zoom;

import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.internal.settings.SampleLimit;

/**
 * How many passes a smear takes, and how many teeth its combs have. A comb that is alone has as many as each pixel
 * needs. Otherwise it has as many in every pixel, since the next pass must know their gap. Teeth come in pairs, and
 * lengths are in pixels. It is mutable so that a fade allocates nothing.
 */
final class ZoomPlan {
    private static final int MOST_PASSES = 3;

    /** The mean smear, over the longest. So the fill's taps cost about this share of a comb's teeth. */
    private static final double MEAN_LENGTH = 0.5;

    /**
     * The fill filters the picture again, which softens it a little across the path. That shows more in a small view,
     * where teeth are cheap. So at MEDIUM teeth times the view's height are at least this.
     */
    private static final double LEAST_TEETH_BY_HEIGHT = 8_000;

    private static final double MOST_MISMATCH = 0.25;

    /** A path is faster further out. */
    private static final double MOST_GROWTH = 1.25;

    private static final int HEIGHT_PER_MARGIN = 32;

    private int passes;
    private int limit;
    private int teeth;
    private int margin;
    private double length;
    private double stride;

    /**
     * Takes a new smear.
     *
     * @param longest path, if it went as fast all the way as where it is fastest
     * @param mismatch how far the next pass would stray from a path, if the comb had a single tooth
     */
    ZoomPlan fit(double longest, double mismatch, int height, BlurQuality quality) {
        length = longest;
        limit = SampleLimit.of(quality);
        margin = 1 + height / HEIGHT_PER_MARGIN;
        stride = quality == BlurQuality.LOW ? 2 : 1;
        double needed = length / stride;
        // The fill has a tap at its centre, and so one pair fewer.
        double filled = limit - 2;
        passes = length <= 0 ? 0 : needed <= limit ? 1 : needed <= limit * filled ? 2 : MOST_PASSES;
        double cheapest = Math.pow(MEAN_LENGTH * needed, 1.0 / Math.max(passes, 1));
        double enough = Math.pow(needed / filled, 1.0 / Math.max(passes - 1, 1));
        double withinMargin = length / (2 * margin);
        double sharpEnough = quality == BlurQuality.HIGH
                ? limit
                : Math.max(mismatch / MOST_MISMATCH, LEAST_TEETH_BY_HEIGHT / stride / height);
        double wanted = Math.max(Math.max(cheapest, enough), Math.max(withinMargin, sharpEnough));
        teeth = (int) Math.min(limit, 2 * Math.ceil(wanted / 2));
        return this;
    }

    /** 0 if there is no smear. The last of several is the fill, and all others are combs. */
    int passes() {
        return passes;
    }

    /** The share of the whole path that a pass spans. */
    double spanOf(int pass) {
        return Math.pow(teeth, -pass);
    }

    /** For each pixel of the path. A comb that is alone has nothing to even it out, so it is twice as fine. */
    double pairsPerPixel() {
        return passes == 1 ? 1 / stride : 0;
    }

    int leastPairs() {
        return passes == 1 ? 1 : teeth / 2;
    }

    int mostPairs() {
        return limit / 2;
    }

    /** Between two taps of the fill. */
    double stride() {
        return stride;
    }

    /** Of a buffer between two passes, for the taps of pixels by the border. It depends on the view alone. */
    int margin() {
        return margin;
    }

    /** How far past the border the passes after this one reach. */
    int reachAfter(int pass) {
        return (int) Math.ceil(length * (spanOf(pass + 1) + spanOf(pass + 2)) / 2 * MOST_GROWTH + stride + 1);
    }
}
