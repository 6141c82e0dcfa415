package io.github.jmeblur.internal.motion;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import io.github.jmeblur.internal.engine.Area;

/**
 * The cylinder that something sweeps as it spins, in view space. Parts that turn together share one. It is mutable so
 * that a frame allocates nothing.
 */
final class Sweep {
    /** Two parts turn together if their spins differ by under this share, and their axes by that of their radius. */
    private static final float ALIKE = 0.05f;

    private static final int LABELS_PER_BYTE = 255;

    /** The most that two bytes tell apart. */
    static final int MOST = LABELS_PER_BYTE * LABELS_PER_BYTE;

    /** Seen from its tip, the spin is anticlockwise. */
    final Vector3f axis = new Vector3f();

    final Vector3f hub = new Vector3f();

    /** The pixels that it may cover while the shutter is open. */
    final Area area = new Area();

    /** From the frame's moment until the shutter closes, in radians. */
    double angle;

    double radius;

    /** From the axis to its nearest part. */
    double innerRadius;

    /** Its ends, along the axis from the hub. */
    double low;

    double high;

    /** How many pixels a unit covers, at its nearest part. */
    double pixels;

    /** How far arcs have taken over from the straight smear, from 0 to 1. Their two variances add up to the whole. */
    double share;

    /** Counted from the back. */
    int number;

    private final Vector3f offset = new Vector3f();

    double arcAngle() {
        return Math.min(angle * Math.sin(share * Math.PI / 2), Math.PI);
    }

    /** Of the spin's velocity. */
    double straightShare() {
        return Math.cos(share * Math.PI / 2);
    }

    double middleZ() {
        return hub.z + axis.z * (low + high) / 2;
    }

    /** Takes in another part, if the two touch and turn together. */
    boolean absorbs(Sweep part) {
        if (Math.abs(angle - part.angle) > ALIKE * angle || axis.distanceSquared(part.axis) > ALIKE * ALIKE) {
            return false;
        }
        double slack = ALIKE * Math.max(radius, part.radius);
        double along = offset.set(part.hub).subtractLocal(hub).dot(axis);
        double aside = Math.sqrt(Math.max(offset.lengthSquared() - along * along, 0));
        if (!(aside <= slack && along + part.low <= high + slack && along + part.high >= low - slack)) {
            return false;
        }
        radius = Math.max(radius, part.radius + aside);
        innerRadius = Math.min(innerRadius, part.innerRadius);
        low = Math.min(low, along + part.low);
        high = Math.max(high, along + part.high);
        pixels = Math.max(pixels, part.pixels);
        share = Math.max(share, part.share);
        area.include(part.area);
        return true;
    }

    /** The first byte is never 0, which is that of a pixel in no sweep. */
    float labelX() {
        return (number % LABELS_PER_BYTE + 1) / 255f;
    }

    float labelY() {
        return Math.floorDiv(number, LABELS_PER_BYTE) / 255f;
    }

    /** The matrix that takes every point to its label. */
    Matrix4f label(Matrix4f store) {
        store.zero().setTranslation(labelX(), labelY(), 0);
        return store;
    }
}
