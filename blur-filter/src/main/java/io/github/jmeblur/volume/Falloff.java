package io.github.jmeblur.volume;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;

/** How much of a volume reaches a point: 1 inside, falling evenly to 0 at the blend distance. Allocates nothing. */
final class Falloff {
    private static final int BISECTION_STEPS = 48;

    private final Quaternion inverseRotation = new Quaternion();
    private final Vector3f local = new Vector3f();

    /** The point and the volume's half size, along the volume's own axes but in world units. */
    private final double[] point = new double[3];

    private final double[] halfSize = new double[3];

    double of(VolumeSettings volume, Transform world, Vector3f position) {
        VolumeShape shape = volume.shape.get();
        if (shape == VolumeShape.GLOBAL) {
            return 1;
        }
        Quaternion rotation = world.getRotation();
        inverseRotation.set(-rotation.getX(), -rotation.getY(), -rotation.getZ(), rotation.getW());
        inverseRotation.multLocal(local.set(position).subtractLocal(world.getTranslation()));
        for (int axis = 0; axis < 3; axis++) {
            double size = shape == VolumeShape.BOX ? volume.halfExtents.get(axis) : volume.radius.get();
            point[axis] = Math.abs(local.get(axis));
            halfSize[axis] = size * Math.abs(world.getScale().get(axis));
        }
        double blend = volume.blendDistance.get();
        double distance = distanceToBox();
        // An ellipsoid lies within its box, so most are ruled out cheaply.
        if (shape == VolumeShape.SPHERE && distance <= blend) {
            distance = distanceToEllipsoid();
        }
        if (distance == 0) {
            return 1;
        }
        return distance < blend ? 1 - distance / blend : 0;
    }

    private double distanceToBox() {
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            squared += square(Math.max(0, point[axis] - halfSize[axis]));
        }
        return Math.sqrt(squared);
    }

    /**
     * The nearest surface point is {@code p r^2 / (t + r^2)} on each axis, for the one t that puts it on the surface.
     */
    private double distanceToEllipsoid() {
        double low = 0;
        double high = local.length() * Math.max(halfSize[0], Math.max(halfSize[1], halfSize[2]));
        if (!isOutside(0)) {
            high = 0;
        }
        for (int step = 0; step < BISECTION_STEPS && high > 0; step++) {
            double middle = (low + high) / 2;
            if (isOutside(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            squared += square(halfSize[axis] == 0 ? point[axis] : point[axis] * high / (high + square(halfSize[axis])));
        }
        return Math.sqrt(squared);
    }

    private boolean isOutside(double t) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            sum += halfSize[axis] == 0 ? 0 : square(point[axis] * halfSize[axis] / (t + square(halfSize[axis])));
        }
        return sum > 1;
    }

    private static double square(double value) {
        return value * value;
    }
}
