package io.github.jmeblur.internal.render;

import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Buffers that are made on first use and then reused. Finding one allocates nothing. */
public final class BufferPool {
    /** Buffers of different roles are never the same buffer, whatever their size and format. */
    public enum Role {
        /** A copy of the picture or its depth, ready for the first pass. */
        INPUT,
        /** The picture, with each pixel multiplied by how much it counts. */
        WEIGHTED,
        /** Between two passes. */
        SCRATCH,
        /** A reduction that several blurs start from. */
        SHARED,
        /** What a filter hands to the next one. */
        OUTPUT,
        /** Kept for a later draw: an atlas, a layer of the lens, or a group's backdrop. */
        RESULT
    }

    private static final class Entry {
        final Role role;
        final int slot;
        final RenderTarget target;
        boolean used;

        Entry(Role role, int slot, RenderTarget target) {
            this.slot = slot;
            this.role = role;
            this.target = target;
        }
    }

    /** Not a power of two, for which some drivers compile other code. */
    static final int MINIATURE_SIZE = 3;

    private final List<Entry> entries = new ArrayList<>();
    private final boolean miniature;

    public BufferPool() {
        this(false);
    }

    /** A miniature pool gives tiny buffers, whatever is asked for. */
    BufferPool(boolean miniature) {
        this.miniature = miniature;
    }

    boolean isMiniature() {
        return miniature;
    }

    public RenderTarget get(Role role, int width, int height, Format format) {
        return get(role, width, height, format, ColorSpace.Linear, null);
    }

    /** Returns a buffer whose image is not {@code busy}, since a pass cannot write to what it reads. */
    public RenderTarget get(
            Role role, int width, int height, Format format, ColorSpace colorSpace, @Nullable Image busy) {
        return get(role, 0, width, height, format, colorSpace, busy);
    }

    /** One of any number of results, which are never the same buffer. */
    public RenderTarget result(int slot, int width, int height, Format format) {
        return get(Role.RESULT, slot, width, height, format, ColorSpace.Linear, null);
    }

    private RenderTarget get(
            Role role, int slot, int width, int height, Format format, ColorSpace colorSpace, @Nullable Image busy) {
        if (miniature && (width != MINIATURE_SIZE || height != MINIATURE_SIZE)) {
            return get(role, slot, MINIATURE_SIZE, MINIATURE_SIZE, format, colorSpace, busy);
        }
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.role == role
                    && entry.slot == slot
                    && entry.target.matches(width, height, format, colorSpace)
                    && !isSame(entry.target.image(), busy)) {
                entry.used = true;
                return entry.target;
            }
        }
        entries.add(new Entry(role, slot, new RenderTarget(width, height, format, colorSpace)));
        return get(role, slot, width, height, format, colorSpace, busy);
    }

    /** Starts a new record of which buffers are in use. */
    public void markAllUnused() {
        for (int i = 0; i < entries.size(); i++) {
            entries.get(i).used = false;
        }
    }

    public void releaseUnused() {
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (!entries.get(i).used) {
                entries.remove(i).target.dispose();
            }
        }
    }

    public void releaseAll() {
        markAllUnused();
        releaseUnused();
    }

    /** Image.equals compares size and format, so two blank buffers are equal. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(Image image, @Nullable Image other) {
        return image == other;
    }
}
