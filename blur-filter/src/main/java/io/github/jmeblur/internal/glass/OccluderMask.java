package io.github.jmeblur.internal.glass;

import com.jme3.asset.AssetManager;
import com.jme3.material.RenderState;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Caps;
import com.jme3.renderer.Renderer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.DrawState;
import io.github.jmeblur.internal.engine.IsolatedMaterial;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.gpu.BufferPool;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Sampler;
import io.github.jmeblur.internal.gpu.Uniforms;

/**
 * Keeps what stands in front of the glass out of its blur. Each pixel is multiplied by a weight, near 0 if it is in
 * front, and the weight goes into alpha. Dividing by the blurred alpha then gives the mean of the other pixels alone.
 */
final class OccluderMask {
    private final Outline outline;
    private final Cutter margin;
    private final Cutter mesh;

    private final Vector4f origin = new Vector4f();
    private final Vector4f[] axes = Uniforms.newVectors(3);

    private record Cutter(IsolatedMaterial material, Sampler colour, Sampler depth) {
        static Cutter of(AssetManager assets, boolean onMesh) {
            IsolatedMaterial material = new IsolatedMaterial(assets, "Occluders");
            material.setBoolean("OnMesh", onMesh);
            return new Cutter(material, new Sampler(material, "Source"), new Sampler(material, "Depth"));
        }

        void read(Image picture, Image depths, Area view, double tolerance) {
            Uniforms.set(material, "Tolerance", tolerance, 0, 0, 0);
            colour.show(picture, false, EdgeMode.CLAMP);
            depth.show(depths, false, EdgeMode.CLAMP);
            double width = picture.getWidth();
            double height = picture.getHeight();
            Uniforms.set(material, "Mapping", 1 / width, 1 / height, view.left / width, view.bottom / height);
        }
    }

    OccluderMask(AssetManager assets, Outline outline) {
        this.outline = outline;
        margin = Cutter.of(assets, false);
        mesh = Cutter.of(assets, true);
    }

    /** Says where the glass is. */
    void aim(RenderState renderState, DrawState state) {
        MeshBounds box = outline.box();

        mesh.material.setVector4("Stretch", outline.stretch());
        mesh.material.getAdditionalRenderState().setFaceCullMode(renderState.getFaceCullMode());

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

    /** Returns the weighted picture of the view, drawn within the needed regions. */
    Image cutOut(GpuContext renderer, Image picture, Image depths, Area view, Regions needed) {
        RenderTarget target =
                renderer.pool().get(BufferPool.Role.WEIGHTED, view.width(), view.height(), renderer.format());
        double tolerance =
                tolerance(depths.getFormat(), renderer.renderManager().getRenderer());
        renderer.aim(target);
        margin.read(picture, depths, view, tolerance);
        renderer.fill(margin.material, needed);
        mesh.read(picture, depths, view, tolerance);
        renderer.draw(mesh.material, outline.geometry());
        return target.image();
    }

    /** More than depth is rounded by, so that a surface in the glass's own plane counts as behind it. */
    private static double tolerance(Format depth, Renderer renderer) {
        boolean sixteenBits = depth == Format.Depth16
                || (depth == Format.Depth && renderer.getCaps().contains(Caps.OpenGLES20));
        // With more bits, it is the precision of a float that counts.
        return sixteenBits ? 1.5 / 65535 : 1e-6;
    }

    /**
     * The blur also reads around the mesh, where the glass has no depth. There it is continued as the plane through the
     * middle of its bounds that looks broadest. In clip space a plane is z = ax + by + cw; Cramer's rule finds a, b, c.
     */
    private void setPlane(int normal, Area view) {
        double area = minor(normal, 0, 1, 3);
        if (area == 0) {
            Uniforms.set(margin.material, "Plane", 0, 0, 0, 0);
            return;
        }
        double a = minor(normal, 2, 1, 3) / area;
        double b = minor(normal, 0, 2, 3) / area;
        double c = minor(normal, 0, 1, 2) / area;
        Uniforms.set(margin.material, "Plane", a / view.width(), b / view.height(), (c - a - b + 1) / 2, 0);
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
