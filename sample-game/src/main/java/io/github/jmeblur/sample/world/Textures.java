package io.github.jmeblur.sample.world;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;

/** The game's pictures. */
public final class Textures {
    /** The rows of the cloak at which cloth gives way to trim, and trim to lining. */
    static final float CLOAK_TRIM = 0.74f;

    static final float CLOAK_LINING = 0.88f;

    private static final int SIZE = 256;

    private Textures() {}

    /** White, with a star in its alpha. */
    public static Texture2D starMask() {
        return Paint.texture(
                SIZE, SIZE, (u, v) -> new ColorRGBA(1, 1, 1, 0.5f - 100 * (star(2 * u - 1, 2 * v - 0.92f) - 0.08f)));
    }

    /** Black in a star that fills most of a wide view, and brighter with the distance from it. */
    public static Texture2D starDistance() {
        return Paint.texture(SIZE, SIZE, (u, v) -> {
            float distance = FastMath.saturate(0.15f + 3 * star(3.2f * u - 1.6f, 1.8f * v - 0.84f));
            return new ColorRGBA().setAsSrgb(distance, distance, distance, 1);
        });
    }

    /** White, with a crescent moon in its alpha. */
    public static Texture2D moonMask() {
        return Paint.texture(SIZE, SIZE, (u, v) -> {
            double inside = Math.min(0.42 - Math.hypot(u - 0.5, v - 0.5), Math.hypot(u - 0.72, v - 0.62) - 0.34);
            return new ColorRGBA(1, 1, 1, 0.5f + 200 * (float) inside);
        });
    }

    /** Soft, round specks, at most one to a cell. The cells are square in a wide view. */
    public static Texture2D lensDirt() {
        return Paint.texture(256, 144, (u, v) -> {
            int x = (int) (16 * u);
            int y = (int) (9 * v);
            float radius = 0.1f + 0.3f * Paint.random(x, y);
            float across = 16 * u - x - FastMath.interpolateLinear(Paint.random(x + 50, y), radius, 1 - radius);
            float up = 9 * v - y - FastMath.interpolateLinear(Paint.random(x, y + 50), radius, 1 - radius);
            float speck = Paint.ease(3 * (1 - FastMath.sqrt(across * across + up * up) / radius));
            return Paint.mix(ColorRGBA.Black, ColorRGBA.White, speck * Paint.random(x + 50, y + 50));
        });
    }

    /** The normal map of one upright rib of reeded glass. */
    public static Texture2D reed() {
        Texture2D rib = Paint.texture(64, 1, (u, v) -> new ColorRGBA().setAsSrgb(u, 0.5f, 1, 1));
        rib.setMinFilter(Texture.MinFilter.Trilinear);
        return rib;
    }

    static Texture2D paving() {
        return courses(4, 6, 0x8A7F86, 0xB5A294, 0x3A3440);
    }

    static Texture2D brick() {
        return courses(5, 12, 0x96553F, 0xC08862, 0x6E625C);
    }

    static Texture2D stone() {
        return courses(3, 5, 0xBDB09E, 0xDACDB6, 0x7E746C);
    }

    static Texture2D roof() {
        return courses(10, 10, 0x33506A, 0x4F7486, 0x1A2636);
    }

    static Texture2D planks() {
        return courses(12, 1, 0x4A2C1E, 0x74472C, 0x1E1210);
    }

    static Texture2D iron() {
        return plain(0x55566A);
    }

    static Texture2D plain(int rgb) {
        return Paint.texture(1, 1, (u, v) -> Paint.linear(rgb));
    }

    /** Brightest in the middle, between its ribs. */
    static Texture2D paper() {
        return Paint.texture(128, 128, (u, v) -> {
            float glow = FastMath.sin(FastMath.PI * v);
            float offRib = Paint.ease(5 * Math.abs(FastMath.sin(12 * FastMath.PI * u)));
            return Paint.mix(Paint.linear(0xB83A14), Paint.linear(0xFFCF7A), glow * glow * (0.3f + 0.7f * offRib));
        });
    }

    /** Woven cloth, a gold band of diamonds, and a dark lining. */
    static Texture2D cloak() {
        return Paint.texture(2 * SIZE, 2 * SIZE, (u, v) -> {
            float across = (v - CLOAK_TRIM) / (CLOAK_LINING - CLOAK_TRIM);
            float weave = 0.5f * Paint.noise(u, v, 170) + 0.5f * Paint.noise(u, v, 20);
            ColorRGBA cloth = Paint.mix(Paint.linear(0x45386E), Paint.linear(0x6F5BA0), weave);
            float diamond = Math.abs(across - 0.5f) + 0.6f * Math.abs(u * 28 % 1 - 0.5f);
            float gold = Math.max(0.22f - diamond, 0.09f - Math.abs(Math.abs(across - 0.5f) - 0.42f));
            return Paint.mix(
                    Paint.mix(cloth, Paint.linear(0xF2C266), 0.5f + 30 * gold),
                    Paint.linear(0x0A0614),
                    8 * (across - 1.05f));
        });
    }

    static Texture2D leaves() {
        return Paint.texture(
                SIZE,
                SIZE,
                (u, v) -> Paint.mix(
                        Paint.linear(0x1D4029),
                        Paint.linear(0x74A044),
                        1.3f * Paint.noise(u, v, 48) + 0.5f * Paint.noise(u, v, 9) - 0.55f));
    }

    static Texture2D water() {
        return Paint.texture(
                SIZE,
                SIZE,
                (u, v) -> Paint.mix(
                        Paint.linear(0x1F6C96),
                        Paint.linear(0xB5E6F0),
                        1 - 9 * Math.abs(Paint.noise(u, v, 10) - 0.5f)));
    }

    static Texture2D puff() {
        return Paint.texture(64, 64, (u, v) -> {
            float density =
                    Paint.ease(1 - 2 * (float) Math.hypot(u - 0.5, v - 0.5)) * (0.6f + 0.4f * Paint.noise(u, v, 6));
            return Paint.linear(0xA9D6D2).setAlpha(0.42f * density);
        });
    }

    /** A wisp of flame. The particles give it its colour. */
    static Texture2D flame() {
        return Paint.texture(64, 64, (u, v) -> {
            float core = Paint.ease(1 - 2 * (float) Math.hypot(u - 0.5, v - 0.5));
            return ColorRGBA.White.clone().setAlpha(core * Paint.ease(2.2f * Paint.noise(u, v, 7) + core - 0.9f));
        });
    }

    static Texture2D spark() {
        return Paint.texture(16, 16, (u, v) -> ColorRGBA.White.clone()
                .setAlpha(Paint.ease(2 - 4 * (float) Math.hypot(u - 0.5, v - 0.5))));
    }

    /** All round the horizon from left to right, and from the horizon to the zenith upward. */
    static Texture2D sky() {
        ColorRGBA rose = Paint.linear(0xC0708C);
        ColorRGBA amber = Paint.linear(0xFFB064);
        ColorRGBA violet = Paint.linear(0x5A4590);
        ColorRGBA night = Paint.linear(0x151A45);
        return Paint.texture(2048, 512, (u, v) -> {
            float towardSun = 0.5f + 0.5f * FastMath.cos(FastMath.TWO_PI * (u - 0.6f));
            ColorRGBA horizon = Paint.mix(rose, amber, towardSun * towardSun);
            ColorRGBA colour =
                    Paint.mix(Paint.mix(horizon, violet, Paint.ease(v * 3.2f)), night, Paint.ease(v * 1.9f - 0.15f));
            float cloud = 0.65f * Paint.noise(u, v * 3 % 1, 14) + 0.35f * Paint.noise(u, v * 3 % 1, 45);
            colour = Paint.mix(colour, horizon, Paint.ease(4 * cloud - 2.1f) * Paint.ease(1.3f - 3 * v) * 0.6f);
            boolean star = Paint.random((int) (u * 2048), (int) (v * 512)) > 0.9988f;
            return star ? Paint.mix(colour, ColorRGBA.White, 2.5f * v - 0.5f) : colour;
        });
    }

    /** Staggered rows of blocks, each of its own shade. */
    private static Texture2D courses(int columns, int rows, int dark, int light, int joint) {
        return Paint.texture(SIZE, SIZE, (u, v) -> {
            int row = (int) (v * rows);
            float along = u * columns + row % 2 * 0.5f;
            float toJoint = Math.min(
                    (0.5f - Math.abs(along % 1 - 0.5f)) / columns, (0.5f - Math.abs(v * rows % 1 - 0.5f)) / rows);
            ColorRGBA block =
                    Paint.mix(Paint.linear(dark), Paint.linear(light), Paint.random((int) along % columns, row));
            block.multLocal(0.7f + 0.3f * Paint.noise(u, v, 14) + 0.3f * Paint.noise(u, v, 80))
                    .setAlpha(1);
            return Paint.mix(Paint.linear(joint), block, toJoint * 160 - 0.4f);
        });
    }

    /** The distance from a five-pointed star round the origin; negative inside. */
    private static float star(float x, float y) {
        float sector = FastMath.TWO_PI / 5;
        float angle = Math.abs((FastMath.atan2(x, y) + FastMath.TWO_PI + sector / 2) % sector - sector / 2);
        Vector2f point = new Vector2f(FastMath.sin(angle), FastMath.cos(angle))
                .multLocal((float) Math.hypot(x, y))
                .subtractLocal(0, 0.85f);
        Vector2f edge = new Vector2f(0.42f * FastMath.sin(sector / 2), 0.42f * FastMath.cos(sector / 2) - 0.85f);
        return Math.signum(edge.determinant(point))
                * point.distance(edge.mult(FastMath.saturate(point.dot(edge) / edge.lengthSquared())));
    }
}
