package io.github.jmeblur.internal.translucent;

import com.jme3.scene.Geometry;
import io.github.jmeblur.internal.engine.Area;

/** One geometry of the bucket, or a slice of an emitter, and how this frame draws it. Things are used again. */
final class Thing {
    enum Way {
        DIRECT,
        SPRITES,
        LAYER
    }

    private static final Geometry NONE = new Geometry();

    Geometry geometry = NONE;
    Way way = Way.DIRECT;
    Blending blending = Blending.OVER;

    /** Whether the scene does not hide it. */
    boolean onTop;

    /** Whether it is the library's glass, which reads the picture. */
    boolean frosted;

    /** Whether its layer is spread particle by particle. Otherwise each pixel gathers it by one kernel. */
    boolean scattered;

    /** What it covers when it is sharp, and when it is blurred. */
    final Area outline = new Area();

    final Area reached = new Area();

    /** The most pixels that its blur goes beyond its outline. */
    double reach;

    boolean moves;

    /** Along the view. A slice has the particles from the first up to the second. */
    double nearest;

    double farthest;
    boolean isSlice;

    /** The index of the thing at whose turn it is drawn. All of a layer are drawn at the first one's. */
    int turn;

    /** Whether the two can be in one layer. */
    boolean isLike(Thing other) {
        return onTop == other.onTop && scattered == other.scattered && frosted == other.frosted;
    }

    void forget() {
        geometry = NONE;
    }
}
