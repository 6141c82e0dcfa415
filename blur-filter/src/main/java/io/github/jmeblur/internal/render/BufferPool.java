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
        /** Between two passes. */
        SCRATCH,
        /** A reduction that several blurs start from. */
        SHARED,
        /** What a filter hands to the next one. */
        OUTPUT,
        /** The focus filter's levels, side by side. */
        ATLAS
    }

    private static final class Entry {
        final Role role;
        final RenderTarget target;
        boolean used;

        Entry(Role role, RenderTarget target) {
            this.role = role;
            this.target = target;
        }
    }

    private final List<Entry> entries = new ArrayList<>();

    public RenderTarget get(Role role, int width, int height, Format format) {
        return get(role, width, height, format, ColorSpace.Linear, null);
    }

    /** Returns a buffer whose image is not {@code busy}, since a pass cannot write to what it reads. */
    public RenderTarget get(
            Role role, int width, int height, Format format, ColorSpace colorSpace, @Nullable Image busy) {
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.role == role
                    && entry.target.matches(width, height, format, colorSpace)
                    && !isSame(entry.target.image(), busy)) {
                entry.used = true;
                return entry.target;
            }
        }
        entries.add(new Entry(role, new RenderTarget(width, height, format, colorSpace)));
        return get(role, width, height, format, colorSpace, busy);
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
