package io.github.jmeblur.internal.motion;

import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts a frame's movers into sets that share a mesh and are drawn alike, so that each set is one draw. */
final class Clones {
    /** Its lists outlast the frame, so that the next allocates nothing. */
    static final class CloneSet {
        final List<Geometry> geometries = new ArrayList<>();
        final List<SpatialHistory> histories = new ArrayList<>();
        boolean mayBeGround;
        private FaceCullMode faces = FaceCullMode.Back;

        /** Another with the same mesh. */
        private @Nullable CloneSet next;
    }

    private final IdentityHashMap<Mesh, CloneSet> byMesh = new IdentityHashMap<>();

    /** The first so many are this frame's. */
    private final List<CloneSet> sets = new ArrayList<>();

    private int count;

    void add(Geometry geometry, SpatialHistory history, FaceCullMode faces, boolean mayBeGround) {
        CloneSet set = byMesh.get(geometry.getMesh());
        while (set != null && (set.faces != faces || set.mayBeGround != mayBeGround)) {
            set = set.next;
        }
        if (set == null) {
            if (count == sets.size()) {
                sets.add(new CloneSet());
            }
            set = sets.get(count++);
            set.faces = faces;
            set.mayBeGround = mayBeGround;
            set.next = byMesh.put(geometry.getMesh(), set);
        }
        set.geometries.add(geometry);
        set.histories.add(history);
    }

    int count() {
        return count;
    }

    CloneSet get(int index) {
        return sets.get(index);
    }

    /** Lets go of the geometries. */
    void forget() {
        for (int i = 0; i < count; i++) {
            sets.get(i).geometries.clear();
            sets.get(i).histories.clear();
        }
        // Clearing takes as long as the map has ever been large.
        if (count > 0) {
            byMesh.clear();
        }
        count = 0;
    }

    void release() {
        forget();
        sets.clear();
    }
}
