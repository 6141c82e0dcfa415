package io.github.jmeblur.volume;

/** The zone that a {@link BlurVolume} covers. */
public enum VolumeShape {
    /** Everywhere. */
    GLOBAL,
    /** A box of the volume's half extents, around the spatial's origin. */
    BOX,
    /** A sphere of the volume's radius, which uneven scale makes an ellipsoid. */
    SPHERE
}
