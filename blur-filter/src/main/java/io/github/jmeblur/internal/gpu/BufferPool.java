package io.github.jmeblur.internal.gpu;

import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One effect's buffers, made on first use and then reused. Finding one allocates nothing. At the end of each frame the
 * pool lets go of what has long been unused, and then of the stalest until it is within its {@link BufferBudget}.
 */
public final class BufferPool {
    /** Buffers of different roles are never the same buffer, whatever their size and format. */
    public enum Role {
        /** A copy of the picture or its depth, ready for the first pass. */
        INPUT,
        /** The picture, with each pixel multiplied by how much it counts. */
        WEIGHTED,
        /** Between two passes. */
        SCRATCH,
        /** A downsample that several blurs start from. */
        SHARED,
        /** What a filter hands to the next one. */
        OUTPUT,
        /** Kept for a later draw: an atlas, a layer of the lens, or a group's backdrop. */
        RESULT
    }

    /** Not a power of two, for which some drivers compile other code. */
    static final int MINIATURE_SIZE = 3;

    /** A small lease that took a much larger buffer would only make the next large one need another. */
    private static final double LEASE_SPREAD = 4;

    private final List<PooledBuffer> buffers = new ArrayList<>();
    private final boolean miniature;
    private BufferBudget budget = new BufferBudget();
    private long frame;

    BufferPool() {
        this(false);
    }

    /** A miniature pool gives tiny buffers, whatever is asked for. */
    BufferPool(boolean miniature) {
        this.miniature = miniature;
    }

    public RenderTarget get(Role role, int width, int height, Format format) {
        return get(role, width, height, format, ColorSpace.Linear, null);
    }

    /** Returns a buffer whose image is not {@code busy}, since a pass cannot write to what it reads. */
    public RenderTarget get(
            Role role, int width, int height, Format format, ColorSpace colorSpace, @Nullable Image busy) {
        return exactly(role, 0, width, height, format, colorSpace, busy).pinned().target;
    }

    /** One of any number of results, which are never the same buffer. */
    public RenderTarget result(int slot, int width, int height, Format format) {
        return exactly(Role.RESULT, slot, width, height, format, ColorSpace.Linear, null)
                .pinned()
                .target;
    }

    /**
     * A buffer that may be larger than asked for, to be drawn into from its corner. An animation whose sizes are many
     * then gets by with a few buffers. At first and at rest the size is exact, so that a still picture owes nothing to
     * its past.
     */
    public RenderTarget atLeast(Role role, int slot, int width, int height, Format format, @Nullable Image busy) {
        return holding(role, slot, width, height, format, busy, Double.POSITIVE_INFINITY).target;
    }

    /** A result of at least this size that nothing else gets, until it is given back or the frame ends. */
    public RenderTarget lease(int width, int height, Format format) {
        PooledBuffer buffer = holding(Role.RESULT, 0, width, height, format, null, LEASE_SPREAD);
        buffer.leased = true;
        return buffer.target;
    }

    /** Leases the buffer that holds this image. */
    public void reserve(Image image) {
        for (int i = 0; i < buffers.size(); i++) {
            buffers.get(i).leased |= buffers.get(i).holds(image);
        }
    }

    public void giveBack(Image image) {
        for (int i = 0; i < buffers.size(); i++) {
            buffers.get(i).leased &= !buffers.get(i).holds(image);
        }
    }

    void endFrame() {
        long needed = 0;
        for (int i = 0; i < buffers.size(); i++) {
            PooledBuffer buffer = buffers.get(i);
            buffer.leased = false;
            if (buffer.lastUse == frame) {
                needed += buffer.neededBytes();
            }
        }
        trim(budget.endFrame(needed));
        frame++;
    }

    public void releaseAll() {
        budget = new BufferBudget();
        while (!buffers.isEmpty()) {
            release(buffers.get(0));
        }
    }

    /** To refit is to let the next frame choose its sizes as a first frame would. */
    private void trim(boolean refit) {
        long held = 0;
        for (int i = buffers.size() - 1; i >= 0; i--) {
            PooledBuffer buffer = buffers.get(i);
            if (frame - buffer.lastUse >= BufferBudget.FRAMES || (refit && !buffer.fits(frame))) {
                release(buffer);
            } else {
                held += buffer.bytes();
            }
        }
        long allowed = budget.bytes();
        while (held > allowed) {
            PooledBuffer stalest = stalest();
            held -= stalest.bytes();
            release(stalest);
        }
    }

    /** Of those last used in one frame, the most wasteful. */
    private PooledBuffer stalest() {
        PooledBuffer stalest = buffers.get(0);
        for (int i = 1; i < buffers.size(); i++) {
            PooledBuffer buffer = buffers.get(i);
            if (buffer.lastUse == stalest.lastUse
                    ? buffer.spareBytes() > stalest.spareBytes()
                    : buffer.lastUse < stalest.lastUse) {
                stalest = buffer;
            }
        }
        return stalest;
    }

    private PooledBuffer exactly(
            Role role, int slot, int width, int height, Format format, ColorSpace colorSpace, @Nullable Image busy) {
        budget.ask(width, height);
        PooledBuffer found = null;
        for (int i = 0; i < buffers.size() && found == null; i++) {
            PooledBuffer buffer = buffers.get(i);
            if (buffer.isFreeFor(role, slot, format, busy)
                    && buffer.target.matches(side(width), side(height), format, colorSpace)) {
                found = buffer;
            }
        }
        if (found == null) {
            found = add(role, slot, width, height, format, colorSpace);
        }
        return found.use(frame, width, height);
    }

    /** Only buffers whose area is within the given ratio of the one asked for are considered. */
    private PooledBuffer holding(
            Role role, int slot, int width, int height, Format format, @Nullable Image busy, double spread) {
        if (budget.isFresh()) {
            return exactly(role, slot, width, height, format, ColorSpace.Linear, busy);
        }
        budget.ask(width, height);
        PooledBuffer smallest = null;
        PooledBuffer outgrown = null;
        // A buffer is replaced by a larger one if that takes no more memory than adding another would.
        long leastGrowth = (long) width * height + 1;
        for (int i = 0; i < buffers.size(); i++) {
            PooledBuffer buffer = buffers.get(i);
            if (!buffer.isFreeFor(role, slot, format, busy) || buffer.ratioTo(width, height) > spread) {
                continue;
            }
            long growth = buffer.growthFor(width, height);
            if (growth == 0) {
                smallest = smallest == null || buffer.texels() < smallest.texels() ? buffer : smallest;
            } else if (growth < leastGrowth && !buffer.isPinned()) {
                outgrown = buffer;
                leastGrowth = growth;
            }
        }
        if (smallest != null) {
            return smallest.use(frame, width, height);
        }
        if (outgrown == null) {
            return add(role, slot, width, height, format, ColorSpace.Linear).use(frame, width, height);
        }
        release(outgrown);
        int across = Math.max(width, outgrown.width());
        int up = Math.max(height, outgrown.height());
        return add(role, slot, across, up, format, ColorSpace.Linear)
                .inherit(outgrown)
                .use(frame, width, height);
    }

    private PooledBuffer add(Role role, int slot, int width, int height, Format format, ColorSpace colorSpace) {
        PooledBuffer buffer =
                new PooledBuffer(role, slot, new RenderTarget(side(width), side(height), format, colorSpace));
        buffers.add(buffer);
        return buffer;
    }

    private void release(PooledBuffer buffer) {
        buffers.remove(buffer);
        buffer.target.dispose();
    }

    private int side(int texels) {
        return miniature ? MINIATURE_SIZE : texels;
    }
}
