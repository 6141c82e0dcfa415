package io.github.jmeblur.internal.glass;

import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.material.RenderState;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.DrawState;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.gpu.BufferFormats;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what stands in front of the glass out of its blur. Each pixel is multiplied by a weight, near 0 if it is in
 * front, and the weight goes into alpha. Dividing by the blurred alpha then gives the mean of the other pixels alone.
 */
final class OccluderMask {
    private final Outline outline;
    private final Pass aroundMesh;
    private final Pass onMesh;

    private final Vector4f origin = new Vector4f();
    private final Vector4f[] axes = Pass.newVectors(3);

    OccluderMask(GpuContext gpu, Outline outline) {
        this.outline = outline;
        aroundMesh = new Pass(gpu, "Occluders");
        onMesh = new Pass(gpu, "Occluders").setBoolean("OnMesh", true);
    }

    /** Says where the glass is. */
    void locate(RenderState renderState, DrawState state) {
        onMesh.renderState().setFaceCullMode(renderState.getFaceCullMode());

        MeshBounds box = outline.box();
        Vector3f centre = box.centre;
        state.worldViewProjection().mult(origin.set(centre.x, centre.y, centre.z, 1), origin);
        int broadest = 0;
        for (int i = 0; i < axes.length; i++) {
            axes[i].set(0, 0, 0, 0).set(i, box.extent.get(i));
            state.worldViewProjection().mult(axes[i], axes[i]);
        }
        for (int i = 1; i < axes.length; i++) {
            broadest = Math.abs(minor(i, 0, 1, 3)) > Math.abs(minor(broadest, 0, 1, 3)) ? i : broadest;
        }
        setPlane(broadest, state.view());
    }

    /** Returns the weighted picture of the view, drawn within the needed regions, or all of it. */
    Image draw(GpuContext gpu, Image picture, Image depths, Area view, @Nullable Regions needed) {
        RenderTarget target = gpu.take("Glass weighted", view.width(), view.height());
        // So that a surface in the glass's own plane counts as behind it.
        double tolerance = BufferFormats.depthTolerance(depths.getFormat(), gpu.renderer());
        read(aroundMesh, picture, depths, view, tolerance).clip(needed).draw(target);
        outline.setMesh(read(onMesh, picture, depths, view, tolerance)).keep().draw(target);
        return target.image();
    }

    private static Pass read(Pass pass, Image picture, Image depths, Area view, double tolerance) {
        double width = picture.getWidth();
        double height = picture.getHeight();
        return pass.read("Source", picture, Nearest)
                .read("Depth", depths, Nearest)
                .setVector2("UvOffset", view.left / width, view.bottom / height)
                .setFloat("DepthTolerance", tolerance);
    }

    /**
     * The blur also reads around the mesh, where the glass has no depth. There it is continued as the plane through the
     * middle of its bounds that looks broadest. In clip space a plane is z = ax + by + cw; Cramer's rule finds a, b, c.
     */
    private void setPlane(int normal, Area view) {
        double area = minor(normal, 0, 1, 3);
        if (area == 0) {
            aroundMesh.setVector2("DepthGradient", 0, 0).setFloat("DepthAtOrigin", 0);
            return;
        }
        double a = minor(normal, 2, 1, 3) / area;
        double b = minor(normal, 0, 2, 3) / area;
        double c = minor(normal, 0, 1, 2) / area;
        aroundMesh
                .setVector2("DepthGradient", a / view.width(), b / view.height())
                .setFloat("DepthAtOrigin", (c - a - b + 1) / 2);
    }

    /** The determinant of three coordinates of the origin and of the two axes other than the normal. */
    private double minor(int normal, int i, int j, int k) {
        Vector4f u = axes[(normal + 1) % 3];
        Vector4f v = axes[(normal + 2) % 3];
        return origin.get(i) * cross(u, v, j, k)
                + origin.get(j) * cross(u, v, k, i)
                + origin.get(k) * cross(u, v, i, j);
    }

    private static double cross(Vector4f u, Vector4f v, int i, int j) {
        return (double) u.get(i) * v.get(j) - (double) u.get(j) * v.get(i);
    }
}
