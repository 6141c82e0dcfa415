package io.github.jmeblur.internal.zoom;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import io.github.jmeblur.internal.scene.Groups;
import io.github.jmeblur.internal.scene.KeptSharp;
import io.github.jmeblur.internal.scene.Paint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paints white what is kept sharp of one queued geometry: all of it, or some of its members. */
final class SharpParts implements Paint {
    private final Groups groups = new Groups();
    private List<Geometry> members = List.of();

    /** Returns whether there is anything to paint. */
    boolean read(Geometry geometry) {
        members = List.of();
        if (KeptSharp.holdsFor(geometry)) {
            return true;
        }
        List<Geometry> all = groups.membersOf(geometry);
        for (int i = 0; i < all.size() && members.isEmpty(); i++) {
            members = KeptSharp.holdsFor(all.get(i)) ? all : members;
        }
        return !members.isEmpty();
    }

    @Override
    public @Nullable ColorRGBA mark() {
        return members.isEmpty() ? ColorRGBA.White : null;
    }

    @Override
    public @Nullable ColorRGBA markOf(Geometry member) {
        return KeptSharp.holdsFor(member) ? ColorRGBA.White : null;
    }

    @Override
    public List<Geometry> differingMembers() {
        return members;
    }

    /** Lets go of the geometries. */
    void forget() {
        groups.forget();
    }
}
