package io.github.jmeblur.volume;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Every volume that exists, so that finding them does not mean walking a scene. It holds them weakly, and is
 * synchronized because models are often loaded on other threads.
 */
final class VolumeRegistry {
    private static final List<Entry> ENTRIES = new ArrayList<>();
    private static final Comparator<Entry> ORDER =
            Comparator.<Entry>comparingDouble(entry -> entry.priority).thenComparingLong(entry -> entry.serial);

    private static long added;
    private static boolean sorted = true;

    private static final class Entry extends WeakReference<BlurVolume> {
        final long serial;

        /** A copy, which another thread or the collector cannot change in the middle of a sort. */
        float priority;

        Entry(BlurVolume volume, long serial) {
            super(volume);
            this.serial = serial;
        }
    }

    private VolumeRegistry() {}

    static synchronized void add(BlurVolume volume) {
        // A program that makes volumes but has no state never reaches forEach.
        if (++added % 1024 == 0) {
            dropCollected();
        }
        ENTRIES.add(new Entry(volume, added));
        sorted = false;
    }

    static synchronized void priorityChanged() {
        sorted = false;
    }

    /** Visits the volumes from the lowest priority up. */
    static synchronized void forEach(Consumer<BlurVolume> visitor) {
        if (!sorted) {
            sort();
        }
        boolean anyCollected = false;
        for (int i = 0; i < ENTRIES.size(); i++) {
            BlurVolume volume = ENTRIES.get(i).get();
            if (volume == null) {
                anyCollected = true;
            } else {
                visitor.accept(volume);
            }
        }
        if (anyCollected) {
            dropCollected();
        }
    }

    private static void sort() {
        for (Entry entry : ENTRIES) {
            BlurVolume volume = entry.get();
            entry.priority = volume == null ? 0 : volume.getPriority();
        }
        ENTRIES.sort(ORDER);
        sorted = true;
    }

    private static void dropCollected() {
        ENTRIES.removeIf(entry -> entry.get() == null);
    }
}
