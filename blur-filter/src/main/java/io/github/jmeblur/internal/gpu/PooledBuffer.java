package io.github.jmeblur.internal.gpu;

import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** A buffer in the pool, and who uses it. */
final class PooledBuffer {
    private static final int MOST_STEADY_RATIO = 4;

    final RenderTarget target;

    /** Standing in for a smaller buffer does not count as a use, or a small blur would keep a large one for ever. */
    final IdleTime idle = new IdleTime();

    /** It is freed at once when the last of them is. */
    final Set<Object> users = Collections.newSetFromMap(new WeakHashMap<>());

    boolean needsItsSize;

    /** Until the end of the frame that made it. */
    boolean isNew = true;

    /** Null while it is free. */
    @Nullable
    Object holder;

    /** What its holder asked for, and the most that anyone has in this frame. */
    long takenBytes;

    long usedBytes;

    PooledBuffer(RenderTarget target) {
        this.target = target;
    }

    boolean canServe(int width, int height, Format format, ColorSpace space, boolean mayBeLarger) {
        // One that is in steady use would stand in for good, so it must not be much too large.
        long most = mayBeLarger ? (idle.isInUse() ? MOST_STEADY_RATIO : Integer.MAX_VALUE) : 1;
        return holder == null
                && target.texels() <= most * ((long) width * height)
                && doubles(width, height, format, space);
    }

    boolean canStandInFor(PooledBuffer other) {
        Image image = other.target.image();
        return !other.needsItsSize
                && bytes() > other.bytes()
                && doubles(image.getWidth(), image.getHeight(), image.getFormat(), image.getColorSpace());
    }

    long bytes() {
        return bytesOf(target.texels());
    }

    /** Drivers pad smaller texels to four bytes, and the engine gives some depth formats no size at all. */
    long bytesOf(long texels) {
        return texels * Math.max(4, target.image().getFormat().getBitsPerPixel() / Byte.SIZE);
    }

    /** Whether its sides are these, each doubled any number of times or none. */
    private boolean doubles(int width, int height, Format format, ColorSpace space) {
        int across = Integer.highestOneBit(target.image().getWidth() / width);
        int up = Integer.highestOneBit(target.image().getHeight() / height);
        return target.matches(across * width, up * height, format, space);
    }
}
