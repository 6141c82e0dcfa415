package io.github.jmeblur.internal.gpu;

import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.gpu.BufferPool.Role;
import org.jspecify.annotations.Nullable;

/** A buffer in a pool, stamped with its last use. */
final class PooledBuffer {
    final RenderTarget target;
    long lastUse = -1;
    boolean leased;

    private final Role role;
    private final int slot;

    /** The most that was asked of it in the frame of its last use. */
    private long neededTexels;

    private boolean pinned;

    PooledBuffer(Role role, int slot, RenderTarget target) {
        this.role = role;
        this.slot = slot;
        this.target = target;
    }

    /** Whether it could serve, if its size were right. */
    boolean isFreeFor(Role wantedRole, int wantedSlot, Format format, @Nullable Image busy) {
        return role == wantedRole
                && slot == wantedSlot
                && target.image().getFormat() == format
                && !leased
                && !holds(busy);
    }

    @SuppressWarnings("ReferenceEquality") // Image.equals compares size and format, so two blank buffers are equal.
    boolean holds(@Nullable Image image) {
        return target.image() == image;
    }

    PooledBuffer use(long frame, int width, int height) {
        neededTexels = Math.max(lastUse == frame ? neededTexels : 0, (long) width * height);
        lastUse = frame;
        return this;
    }

    /** Marks it as needed at its very size, so that no larger one may take its place. */
    PooledBuffer pinned() {
        pinned = true;
        return this;
    }

    boolean isPinned() {
        return pinned;
    }

    PooledBuffer inherit(PooledBuffer replaced) {
        lastUse = replaced.lastUse;
        neededTexels = replaced.neededTexels;
        return this;
    }

    int width() {
        return target.image().getWidth();
    }

    int height() {
        return target.image().getHeight();
    }

    long texels() {
        return target.texels();
    }

    /** The larger of its area and this one, over the smaller. */
    double ratioTo(int width, int height) {
        double ratio = (double) width * height / texels();
        return Math.max(ratio, 1 / ratio);
    }

    /** How many texels it would gain by growing to hold this size too. */
    long growthFor(int width, int height) {
        return (long) Math.max(width, width()) * Math.max(height, height()) - texels();
    }

    long bytes() {
        return bytesOf(texels());
    }

    long neededBytes() {
        return bytesOf(neededTexels);
    }

    long spareBytes() {
        return bytes() - neededBytes();
    }

    /** Whether a first frame would have made it so. How passes share scratch buffers depends on what they found. */
    boolean fits(long frame) {
        return lastUse == frame && spareBytes() == 0 && (pinned || role == Role.RESULT);
    }

    /** Drivers pad smaller texels to four bytes, and the engine gives some depth formats no size at all. */
    private long bytesOf(long texels) {
        return texels * Math.max(4, target.image().getFormat().getBitsPerPixel() / Byte.SIZE);
    }
}
