package io.github.jmeblur.harness;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Seeded pictures that are hard to blur well. Their values are whole steps of 1/255. */
public final class TestPictures {
    private static final int GLYPH_WIDTH = 7;
    private static final int GLYPH_HEIGHT = 11;

    private static final Map<List<Integer>, Pixels> DETAILED = new HashMap<>();

    private TestPictures() {}

    /** Fine text, hard edges, thin lines and grainy texture, inside a bright border one pixel wide. */
    public static Pixels detailed(int width, int height) {
        return detailed(width, height, 1);
    }

    public static Pixels detailed(int width, int height, int seed) {
        return DETAILED.computeIfAbsent(List.of(width, height, seed), key -> drawDetailed(width, height, seed));
    }

    private static Pixels drawDetailed(int width, int height, int seed) {
        return Pixels.opaque(width, height, (x, y, c) -> {
            boolean border = x == 0 || y == 0 || x == width - 1 || y == height - 1;
            return Math.round(255 * (border ? (c == 2 ? 0.4 : 1) : detail(x, y, c, width, height, seed))) / 255.0;
        });
    }

    /** One white column on black, as bright as asked. */
    public static Pixels column(int width, int height, int at, double brightness) {
        return Pixels.opaque(width, height, (x, y, c) -> x == at ? brightness : 0);
    }

    public static Pixels row(int width, int height, int at, double brightness) {
        return Pixels.opaque(width, height, (x, y, c) -> y == at ? brightness : 0);
    }

    private static double detail(int x, int y, int channel, int width, int height, int seed) {
        boolean left = x < width * 0.47;
        if (y > height * 0.54) {
            return left ? text(x, y, seed) : random(x / 29, (y + x / 5) / 23, channel + 7 * seed);
        }
        if (left) {
            double waves = 0.5 + 0.25 * Math.sin(x * 0.05 + channel * 2 + seed) * Math.cos(y * 0.07);
            return waves + 0.5 * (random(x, y, channel + seed) - 0.5);
        }
        boolean line = x % 37 == 5 || y % 41 == 9 || (x + 2 * y) % 101 == 0;
        boolean disc = Math.hypot(x - width * 0.75, y - height * 0.27) < Math.min(width, height) * 0.14;
        return line || disc ? 1 : 0.04 * channel;
    }

    /** Dark strokes one pixel wide, in cells the size of small print. */
    private static double text(int x, int y, int seed) {
        int across = x % GLYPH_WIDTH;
        int up = y % GLYPH_HEIGHT;
        boolean upright = across % 4 == 0;
        boolean stroke = across <= 4 && up <= 6 && (upright || up % 3 == 0);
        int strokeIndex = upright ? across + up / 4 : 8 + up;
        return stroke && random(x / GLYPH_WIDTH, y / GLYPH_HEIGHT, strokeIndex + 31 * seed) < 0.6 ? 0.05 : 0.95;
    }

    private static double random(int a, int b, int c) {
        return new SplittableRandom(a * 73_856_093L ^ b * 19_349_663_000L ^ c * 83_492_791_000_000L).nextDouble();
    }
}
