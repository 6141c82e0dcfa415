package io.github.jmeblur.harness;

import java.util.ArrayList;
import java.util.List;

/** What cannot change without a new window. Gamma is an sRGB window with both of the engine's switches on. */
public record WindowFormat(Colour colour, int depthBits, int stencilBits, int samples, boolean gamma) {
    public static final WindowFormat PLAIN = of(0, false);
    public static final WindowFormat GAMMA = of(0, true);

    /** The bits of the colour channels. */
    public enum Colour {
        RGBA8(8, 8, 8),
        RGB8(8, 8, 0),
        RGB565(5, 6, 0);

        final int redAndBlue;
        final int green;
        final int alpha;

        Colour(int redAndBlue, int green, int alpha) {
            this.redAndBlue = redAndBlue;
            this.green = green;
            this.alpha = alpha;
        }
    }

    /** A format that every driver has. */
    public static WindowFormat of(int samples, boolean gamma) {
        return new WindowFormat(Colour.RGBA8, 24, 8, samples, gamma);
    }

    public static List<WindowFormat> all() {
        List<WindowFormat> formats = new ArrayList<>();
        for (Colour colour : Colour.values()) {
            for (int[] depth : new int[][] {{16, 0}, {24, 0}, {24, 8}}) {
                for (int variant = 0; variant < 4; variant++) {
                    formats.add(new WindowFormat(colour, depth[0], depth[1], variant / 2 * 4, variant % 2 == 1));
                }
            }
        }
        return formats;
    }
}
