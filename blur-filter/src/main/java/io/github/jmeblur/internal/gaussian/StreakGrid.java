package io.github.jmeblur.internal.gaussian;

/** Where a buffer's texels lie on the picture, when they need be neither square nor a whole number of pixels. */
public record StreakGrid(Axis x, Axis y) {
    /** A row of texels. Its start, and the pitch from one texel to the next, are in pixels of the picture. */
    public record Axis(int count, double pitch, double start) {
        /** Texels of this pitch over a picture, and so many more to either side. */
        static Axis around(int size, double pitch, int outside) {
            return new Axis((int) Math.ceil(size / pitch) + 2 * outside, pitch, -outside * pitch);
        }

        /** Texels of at most this pitch that fill a period exactly, so that a sampler can wrap them. */
        static Axis filling(double period, double pitch) {
            int count = (int) Math.max(1, Math.ceil(period / pitch - 1e-9));
            return new Axis(count, period / count, 0);
        }

        /** Where the centre of one of another row's texels lies, counted from the centre of this row's first. */
        double locate(Axis other, int texel) {
            return (other.start + (texel + 0.5) * other.pitch - start) / pitch - 0.5;
        }
    }

    public static StreakGrid of(Grid grid) {
        double start = grid.toPixels(0);
        return new StreakGrid(
                new Axis(grid.width(), grid.factor(), start), new Axis(grid.height(), grid.factor(), start));
    }
}
