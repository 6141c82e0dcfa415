package io.github.jmeblur.internal.gaussian;

import io.github.jmeblur.EdgeMode;

/** One draw: every target texel becomes a weighted sum of samples around its own position in the source. */
public record BlurStep(Grid source, Grid target, Axes axes, Taps taps, EdgeMode edge) implements Step {

    /** The directions in which the taps are laid out. */
    public enum Axes {
        HORIZONTAL,
        VERTICAL,
        BOTH
    }

    /** One sample a pixel, from a grid to the picture's own pixels: an enlargement, or else an exact copy. */
    static BlurStep presenting(Grid source) {
        Grid picture = Grid.full(source.pictureWidth(), source.pictureHeight());
        return new BlurStep(source, picture, Axes.BOTH, Taps.CENTRE, EdgeMode.CLAMP);
    }

    static BlurStep copying(Grid grid) {
        return new BlurStep(grid, grid, Axes.BOTH, Taps.CENTRE, EdgeMode.CLAMP);
    }

    @Override
    public int sourceWidth() {
        return source.width();
    }

    @Override
    public int sourceHeight() {
        return source.height();
    }

    @Override
    public int targetWidth() {
        return target.width();
    }

    @Override
    public int targetHeight() {
        return target.height();
    }

    @Override
    public int samples() {
        return axes == Axes.BOTH ? taps.count() * taps.count() : taps.count();
    }

    public double offsetX(int sample) {
        return axes == Axes.VERTICAL ? 0 : taps.offset(sample % taps.count());
    }

    public double offsetY(int sample) {
        return axes == Axes.HORIZONTAL ? 0 : taps.offset(axes == Axes.BOTH ? sample / taps.count() : sample);
    }

    public double weight(int sample) {
        double first = taps.weight(sample % taps.count());
        return axes == Axes.BOTH ? first * taps.weight(sample / taps.count()) : first;
    }

    /** How far the outermost sample lies from the centre, in source texels. */
    public double reachX() {
        return Math.abs(offsetX(0));
    }

    public double reachY() {
        return Math.abs(offsetY(0));
    }

    /** Whether it only enlarges the picture, and so reads no further than the first texel of a margin. */
    boolean staysInside() {
        return taps.count() == 1 && source.margin() > 0 && target.margin() == 0;
    }

    boolean enlarges() {
        return target.factor() < source.factor();
    }

    public boolean isCopy() {
        return taps.count() == 1 && source.equals(target);
    }
}
