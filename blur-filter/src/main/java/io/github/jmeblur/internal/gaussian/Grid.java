package io.github.jmeblur.internal.gaussian;

/**
 * Where a buffer's texels lie on the picture. Each covers {@code factor} pixels a side, and {@code margin} more of them
 * surround the picture. Sizes round up and never stretch, so the grid stays fixed to the picture's bottom left corner.
 */
public record Grid(int pictureWidth, int pictureHeight, int factor, int margin) {

    /** The picture's own pixels. */
    public static Grid full(int width, int height) {
        return new Grid(width, height, 1, 0);
    }

    public int width() {
        return texelsAcross(pictureWidth);
    }

    public int height() {
        return texelsAcross(pictureHeight);
    }

    public boolean isDownsampled() {
        return factor > 1;
    }

    /** Converts a position on either axis from picture pixels to this grid's texels. */
    public double toTexels(double pixels) {
        return pixels / factor + margin;
    }

    /** The same texels, with no more margin than enlarging them needs. */
    Grid forResult() {
        return new Grid(pictureWidth, pictureHeight, factor, isDownsampled() ? Margins.CLAMP : 0);
    }

    public double toPixels(double texels) {
        return (texels - margin) * factor;
    }

    private int texelsAcross(int pixels) {
        return (pixels - 1) / factor + 1 + 2 * margin;
    }
}
