package io.github.jmeblur.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Rectangles of texels, which may overlap. They are reused, so that a frame allocates nothing. */
public final class Regions {
    private final List<Area> areas = new ArrayList<>();
    private int count;

    public Regions clear() {
        count = 0;
        return this;
    }

    /** Returns one more area, for the caller to set. */
    public Area add() {
        if (count == areas.size()) {
            areas.add(new Area());
        }
        return areas.get(count++);
    }

    /** Becomes a copy of other regions, moved by so many texels. */
    public Regions set(Regions other, int x, int y) {
        clear();
        for (int i = 0; i < other.count; i++) {
            add().set(other.get(i)).move(x, y);
        }
        return this;
    }

    /** Finds the smallest area that holds them all. There must be at least one. */
    public void bounds(Area store) {
        store.set(get(0));
        for (int i = 1; i < count; i++) {
            store.include(get(i));
        }
    }

    /** Where areas overlap, each counts. */
    public long texels() {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += get(i).texels();
        }
        return sum;
    }

    /** The last area takes the place of the removed one. */
    public void remove(int index) {
        Collections.swap(areas, index, --count);
    }

    public Area get(int index) {
        return areas.get(index);
    }

    public int count() {
        return count;
    }
}
