package io.github.jmeblur.internal.zoom;

import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.internal.settings.SampleLimit;

/**
 * How many combs a smear takes, and how many teeth each has. All but the last have as many in every pixel, since the
 * next must know their gap. The last has as many as its pixel needs. Teeth come in pairs, and lengths are in pixels. It
 * is mutable so that a fade allocates nothing.
 */
final class ZoomPlan {
    private static final int MOST_COMBS = 3;

    /** The mean smear, over the longest. So the last comb's teeth cost about this share of the others'. */
    private static final double MEAN_LENGTH = 0.5;

    /**
     * A comb that fills gaps filters the picture again, which softens it across the path too. That shows more in a small
     * view, where teeth are cheap. So teeth times the view's height are at least this, at a spacing of a pixel.
     */
    private static final double LEAST_TEETH_BY_HEIGHT = 9_000;

    private static final double MOST_MISMATCH = 0.25;

    /** A path is faster further out. */
    private static final double MOST_GROWTH = 1.25;

    private static final int HEIGHT_PER_MARGIN = 32;

    private int combs;
    private int limit;
    private int teeth;
    private int margin;
    private double length;
    private double spacing;

    /**
     * Takes a new smear.
     *
     * @param longest path, if it went as fast all the way as where it is fastest
     * @param mismatch how far a second comb would stray from a path, if the first had a single tooth
     */
    ZoomPlan fit(double longest, double mismatch, int height, BlurQuality quality) {
        length = longest;
        limit = SampleLimit.of(quality);
        margin = 1 + height / HEIGHT_PER_MARGIN;
        spacing = switch (quality) {
            case LOW -> 2;
            case MEDIUM -> 1.1;
            case HIGH -> 1;
        };
        double needed = length / spacing;
        combs = length > 0 ? 1 : 0;
        while (combs > 0 && combs < MOST_COMBS && Math.pow(limit, combs) < needed) {
            combs++;
        }
        double cheapest = Math.pow(MEAN_LENGTH * needed, 1.0 / Math.max(combs, 1));
        double enough = Math.pow(needed / limit, 1.0 / Math.max(combs - 1, 1));
        double withinMargin = length / (2 * margin);
        double sharpEnough = Math.max(mismatch / MOST_MISMATCH, LEAST_TEETH_BY_HEIGHT / spacing / height);
        double wanted = Math.max(Math.max(cheapest, enough), Math.max(withinMargin, sharpEnough));
        teeth = (int) Math.min(limit, 2 * Math.ceil(wanted / 2));
        return this;
    }

    /** 0 if there is no smear. */
    int combs() {
        return combs;
    }

    /** The share of the whole path that a comb spans. */
    double spanOf(int comb) {
        return Math.pow(teeth, -comb);
    }

    /** For each pixel of the whole path. A comb that is alone has no other to even it out, so it is finer. */
    double pairsPerPixelOf(int comb) {
        return comb < combs - 1 ? 0 : spanOf(comb) / spacing / (combs == 1 ? 1 : 2);
    }

    int leastPairsOf(int comb) {
        return comb < combs - 1 ? teeth / 2 : 1;
    }

    int mostPairs() {
        return limit / 2;
    }

    /** Of a buffer between two combs, for the taps of pixels by the border. It depends on the view alone. */
    int margin() {
        return margin;
    }

    /** How far past the border the combs after this one reach. */
    int reachAfter(int comb) {
        return (int) Math.ceil(length * (spanOf(comb + 1) + spanOf(comb + 2)) / 2 * MOST_GROWTH + 1);
    }
}
