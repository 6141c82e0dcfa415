package io.github.jmeblur.internal.motion;

/** Which geometries, and which members of a group, a draw takes. */
enum Redrawn {
    MOVERS,
    KEPT_SHARP,
    /** Those movers whose spin is drawn as arcs. They show the label of their sweep in place of a velocity. */
    SPINNERS
}
