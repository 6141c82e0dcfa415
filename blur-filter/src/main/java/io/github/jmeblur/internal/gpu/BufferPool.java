package io.github.jmeblur.internal.gpu;

import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The buffers that all of an application's effects take and give back. Finding one allocates nothing. One is freed
 * after its {@link IdleTime}, or sooner if it is the stalest while the pool is over its {@link BufferBudget}.
 */
final class BufferPool {
    private final List<PooledBuffer> buffers = new ArrayList<>();
    private final BufferBudget budget = new BufferBudget();
    private long bytes;

    /**
     * The buffer is the user's until it is given back, or the frame ends.
     *
     * @param mayBeLarger whether its sides may be doubled any number of times. That changes only the exponents of
     *     texture coordinates, so the picture is the same to the bit.
     */
    RenderTarget take(
            Object user, String name, int width, int height, Format format, ColorSpace space, boolean mayBeLarger) {
        PooledBuffer best = null;
        for (int i = 0; i < buffers.size(); i++) {
            PooledBuffer buffer = buffers.get(i);
            if (buffer.canServe(width, height, format, space, mayBeLarger)
                    && (best == null || buffer.bytes() < best.bytes())) {
                best = buffer;
            }
        }
        if (best == null) {
            best = new PooledBuffer(new RenderTarget(name, width, height, format, space));
            buffers.add(best);
            bytes += best.bytes();
        }
        best.needsItsSize |= !mayBeLarger;
        best.holder = user;
        best.users.add(user);
        best.target.rename(name);
        best.takenBytes = best.bytesOf((long) width * height);
        budget.take(best.takenBytes, Math.max(0, best.takenBytes - best.usedBytes));
        best.usedBytes = Math.max(best.usedBytes, best.takenBytes);
        if (best.takenBytes == best.bytes()) {
            best.idle.use();
        }
        trim();
        return best.target;
    }

    /** Does nothing to an image that is not the pool's. */
    void giveBack(Image image) {
        PooledBuffer buffer = find(image);
        if (buffer != null) {
            giveBack(buffer);
        }
    }

    /** Null for an image that is not the pool's. */
    @Nullable
    RenderTarget targetOf(Image image) {
        PooledBuffer buffer = find(image);
        return buffer == null ? null : buffer.target;
    }

    void giveBackAll(Object user, @Nullable RenderTarget kept, @Nullable RenderTarget alsoKept) {
        for (int i = 0; i < buffers.size(); i++) {
            PooledBuffer buffer = buffers.get(i);
            if (user.equals(buffer.holder) && !buffer.target.equals(kept) && !buffer.target.equals(alsoKept)) {
                giveBack(buffer);
            }
        }
    }

    /** Frees what nothing but this user has had. */
    void release(Object user) {
        giveBackAll(user, null, null);
        for (int i = buffers.size() - 1; i >= 0; i--) {
            PooledBuffer buffer = buffers.get(i);
            if (buffer.users.remove(user) && buffer.users.isEmpty()) {
                free(buffer);
            }
        }
    }

    void endFrame(long nanos) {
        for (int i = buffers.size() - 1; i >= 0; i--) {
            PooledBuffer buffer = buffers.get(i);
            giveBack(buffer);
            buffer.usedBytes = 0;
            buffer.isNew = false;
            if (buffer.idle.expiresAfter(nanos)) {
                free(buffer);
            }
        }
        budget.endFrame(nanos);
        trim();
    }

    long bytes() {
        return bytes;
    }

    @SuppressWarnings("ReferenceEquality") // Image.equals compares size and format, so two blank buffers are equal.
    private @Nullable PooledBuffer find(Image image) {
        for (int i = 0; i < buffers.size(); i++) {
            if (buffers.get(i).target.image() == image) {
                return buffers.get(i);
            }
        }
        return null;
    }

    private void trim() {
        while (!budget.allows(bytes)) {
            PooledBuffer spare = null;
            for (int i = 0; i < buffers.size(); i++) {
                PooledBuffer buffer = buffers.get(i);
                if (buffer.usedBytes == 0 && (spare == null || spareness(buffer) > spareness(spare))) {
                    spare = buffer;
                }
            }
            if (spare == null) {
                return;
            }
            free(spare);
        }
    }

    /** The stalest goes first, but before it any that has been outgrown: a larger one can stand in for it. */
    private long spareness(PooledBuffer buffer) {
        boolean outgrown = false;
        for (int i = 0; i < buffers.size(); i++) {
            PooledBuffer larger = buffers.get(i);
            outgrown |= larger.canStandInFor(buffer) && (larger.isNew || !buffer.idle.isInUse());
        }
        return buffer.idle.nanos() + (outgrown ? IdleTime.LIMIT_NANOS : 0);
    }

    private void giveBack(PooledBuffer buffer) {
        budget.giveBack(buffer.takenBytes);
        buffer.takenBytes = 0;
        buffer.holder = null;
    }

    private void free(PooledBuffer buffer) {
        buffers.remove(buffer);
        bytes -= buffer.bytes();
        buffer.target.dispose();
    }
}
