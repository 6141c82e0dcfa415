package io.github.jmeblur.internal.scene;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.texture.Texture2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link Painter} gives one queued geometry: the colour of a mark, or else a map times a colour. */
public interface Paint {
    static boolean isBlack(ColorRGBA colour) {
        return !(colour.r > 0 || colour.g > 0 || colour.b > 0);
    }

    @Nullable
    ColorRGBA mark();

    /** Of one of its members. */
    @Nullable
    ColorRGBA markOf(Geometry member);

    /** A group's members, if any of them has another mark than the group. */
    List<Geometry> differingMembers();

    /** What has no mark gets this, times the {@link #map}. If it is black, that is not drawn. */
    default ColorRGBA colour() {
        return ColorRGBA.BlackNoAlpha;
    }

    default @Nullable Texture2D map() {
        return null;
    }
}
