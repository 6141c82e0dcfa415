package io.github.jmeblur.internal.filter;

import com.jme3.math.Matrix4f;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import io.github.jmeblur.internal.gpu.Pass;
import org.jspecify.annotations.Nullable;

/** Gives Depth.glsllib the depth of a plane, for water that writes none. */
public final class WaterDepth {
    /** Behind the far plane, where it hides nothing. */
    private static final double UNSEEN = 2;

    private WaterDepth() {}

    /** Null is no plane. */
    public static Pass set(Pass pass, Camera camera, @Nullable Plane plane) {
        pass.setBoolean("HasWater", plane != null);
        if (plane == null) {
            return pass;
        }
        // The plane's coefficients in view space, and then in clip space. Doubles, since depth crowds towards 1.
        Matrix4f view = camera.getViewMatrix();
        Vector3f normal = plane.getNormal();
        Vector3f eye = camera.getLocation();
        Matrix4f m = camera.getProjectionMatrix();
        double x = dot(normal, view.m00, view.m01, view.m02) / m.m00;
        double y = dot(normal, view.m10, view.m11, view.m12) / m.m11;
        double along = dot(normal, view.m20, view.m21, view.m22) - m.m02 * x - m.m12 * y;
        double height = dot(normal, eye.x, eye.y, eye.z) - plane.getConstant() - m.m03 * x - m.m13 * y;
        // Both are times the determinant of the projection's lower right corner.
        double z = along * m.m33 - height * m.m32;
        double w = height * m.m22 - along * m.m23;
        double slope = ((double) m.m23 * m.m32 - (double) m.m22 * m.m33) / z;
        double offset = (1 - w / z - slope * (x + y)) / 2;
        // Seen edge on, a plane covers no pixel.
        return Float.isFinite((float) offset)
                ? pass.setVector2("WaterDepthSlope", slope * x, slope * y).setFloat("WaterDepthOffset", offset)
                : pass.setVector2("WaterDepthSlope", 0, 0).setFloat("WaterDepthOffset", UNSEEN);
    }

    private static double dot(Vector3f vector, double x, double y, double z) {
        return vector.x * x + vector.y * y + vector.z * z;
    }
}
