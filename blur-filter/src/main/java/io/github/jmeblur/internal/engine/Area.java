package io.github.jmeblur.internal.engine;

/** A rectangle of whole texels. It is mutable so that a frame allocates nothing. */
public final class Area {
    public int left;
    public int bottom;
    public int right;
    public int top;

    public Area set(int newLeft, int newBottom, int newRight, int newTop) {
        left = newLeft;
        bottom = newBottom;
        right = newRight;
        top = newTop;
        return this;
    }

    /** Rounds outward, and keeps at least the nearest texel of a buffer of the given size. */
    public Area cover(double minX, double minY, double maxX, double maxY, int width, int height) {
        left = limit(Math.floor(minX), 0, width - 1);
        bottom = limit(Math.floor(minY), 0, height - 1);
        right = limit(Math.ceil(maxX), left + 1, width);
        top = limit(Math.ceil(maxY), bottom + 1, height);
        return this;
    }

    /** Rounds outward and never grows. It keeps at least the nearest of its own texels. */
    public Area narrow(double minX, double minY, double maxX, double maxY) {
        int x = left;
        int y = bottom;
        return cover(minX - x, minY - y, maxX - x, maxY - y, width(), height()).move(x, y);
    }

    /** Grows on every side, within a buffer of the given size. */
    public Area grow(double reach, int width, int height) {
        return cover(left - reach, bottom - reach, right + reach, top + reach, width, height);
    }

    public Area set(Area other) {
        return set(other.left, other.bottom, other.right, other.top);
    }

    /** Grows to hold another area too. */
    public Area include(Area other) {
        return set(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    public Area move(int x, int y) {
        return set(left + x, bottom + y, right + x, top + y);
    }

    public boolean overlaps(Area other) {
        return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
    }

    public boolean isSameAs(Area other) {
        return left == other.left && bottom == other.bottom && right == other.right && top == other.top;
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return top - bottom;
    }

    public long texels() {
        return (long) width() * height();
    }

    private static int limit(double value, int min, int max) {
        return (int) Math.max(min, Math.min(max, value));
    }
}
