package io.github.jmeblur.internal.lens;

import io.github.jmeblur.BlurQuality;

/**
 * The sizes of a lens's pyramids, and the radii at which one level hands over to the next. Level 0 is the picture at
 * half size. Each further level has a texel on every second texel of the one before. Radii are in pixels of the
 * picture.
 */
public record LensPlan(int viewWidth, int viewHeight, double sigma, BlurQuality quality) {
    /** In front of the focus, the radius stops growing at this many times that at infinity. */
    public static final int NEAREST = 8;

    public static final int MOST_LEVELS = 12;

    /** The side of a tile that is drawn or left out as one. */
    public static final int TILE = 64;

    public double radiusAtInfinity() {
        return 2 * sigma;
    }

    public int width(int level) {
        return level == 0 ? (viewWidth + 1) / 2 : width(level - 1) / 2 + 1;
    }

    public int height(int level) {
        return level == 0 ? (viewHeight + 1) / 2 : height(level - 1) / 2 + 1;
    }

    public static int texel(int level) {
        return 2 << level;
    }

    /** The distance between the samples of a disc of radius 1. */
    public double spacing() {
        return Math.sqrt(Math.PI / Aperture.samples(quality));
    }

    /**
     * The radius from which a level is too sharp to fill the gaps between samples, and starts to give way to the next.
     */
    public double givesWayFrom(int level) {
        // From level 1 on, the samples are shared out among four pixels, which halves the gaps.
        return (level == 0 ? 2.4 : 2.5 * softness(level)) / spacing();
    }

    public double givesWayBy(int level) {
        return (level == 0 ? 3.5 : 4.9 * softness(level)) / spacing();
    }

    /** The coarsest level that a radius is read from. */
    public int levelsFor(double radius) {
        int level = 0;
        while (level < coarsest() && radius > givesWayFrom(level)) {
            level++;
        }
        return level;
    }

    /** The coarsest level at which a radius is spread, to tell the pixels that it reaches. */
    public int dilationLevelsFor(double radius) {
        int level = 2;
        while (level < coarsest() && radius > texel(level)) {
            level++;
        }
        return level;
    }

    /** Past this level the picture has no size left to lose. */
    private int coarsest() {
        return Math.min(MOST_LEVELS - 1, Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(viewWidth, viewHeight)));
    }

    /**
     * The sigma that going down to a level and back blurs by. Each step adds 1.5 of its texels squared, and the first
     * 1.
     */
    private static double softness(int level) {
        return Math.sqrt(4.9 + 8 * (Math.pow(4, level - 1) - 1));
    }
}
