package io.github.jmeblur.internal.translucent;

import io.github.jmeblur.BlurQuality;

/** The sizes of one frame's work. Lengths are in pixels; a reach is a radius plus a velocity. */
record TranslucentPlan(int width, int height, BlurQuality quality) {
    /** Up to this radius or velocity a layer is left as it is. As in Layer.glsllib. */
    static final double SHARP = 0.5;

    static final int LAST_MIPMAP = 5;

    /** As in Layer.frag. */
    private static final double PREFILTER = 0.8;

    private static final int TILES_UP = 64;
    private static final int LEAST_TILE = 8;
    private static final int MOST_TILES_AWAY = 12;

    /** How many taps lie across a sprite's disc. */
    int tapsAcross() {
        return switch (quality) {
            case LOW -> 3;
            case MEDIUM -> 4;
            case HIGH -> 8;
        };
    }

    int spriteTaps() {
        return tapsAcross() * tapsAcross();
    }

    /** A layer has finer detail than fire and smoke, and its pixels are blurred once however many things overlap. */
    int layerTaps() {
        return (tapsAcross() + 1) * (tapsAcross() + 1);
    }

    /** For the share of a pixel that the scene hides. Each is a step, and a step shows where fire meets a dark post. */
    int coverTaps() {
        return quality == BlurQuality.LOW ? 16 : 8 * tapsAcross();
    }

    /** Into how many cells a mipmapped sprite's width is cut at most, so that thick smoke takes few taps. */
    int spriteDetail() {
        return switch (quality) {
            case LOW -> 4;
            case MEDIUM -> 8;
            case HIGH -> 24;
        };
    }

    int mostLayers() {
        return switch (quality) {
            case LOW -> 2;
            case MEDIUM -> 4;
            case HIGH -> 8;
        };
    }

    boolean layersWhatIsSharp() {
        return quality != BlurQuality.LOW;
    }

    int tile() {
        return Math.max(LEAST_TILE, Integer.highestOneBit(height / TILES_UP));
    }

    int tileColumns() {
        return (width + tile() - 1) / tile();
    }

    int tileRows() {
        return (height + tile() - 1) / tile();
    }

    int tilesAway(double reach) {
        return (int) Math.min(Math.ceil(reach / tile()), MOST_TILES_AWAY);
    }

    /** A layer's blur goes no further than its tiles are dilated. */
    double largestReach() {
        return (double) MOST_TILES_AWAY * tile();
    }

    /** The coarsest that a layer's taps can ask for. */
    int lastMipmap(double reach) {
        double filter = PREFILTER * 2 * reach / Math.sqrt(layerTaps());
        return (int) Math.max(0, Math.min(LAST_MIPMAP, Math.ceil(Math.log(filter) / Math.log(2))));
    }

    /** The mipmaps lie side by side, and this halves evenly for all of them. */
    int mipmapsWidth() {
        int coarsest = 1 << LAST_MIPMAP;
        return (width + coarsest - 1) / coarsest * coarsest;
    }

    int mipmapsHeight() {
        return (height + 1) / 2;
    }

    /** The first mipmap is number 1. */
    int mipmapColumn(int mipmap) {
        return mipmapsWidth() - (mipmapsWidth() >> (mipmap - 1));
    }
}
