package io.github.jmeblur.internal.glass;

import com.jme3.material.RenderState;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.scene.Geometry;
import io.github.jmeblur.internal.engine.ProxyGeometry;
import io.github.jmeblur.internal.gpu.Pass;

/** Where one piece of glass is and is not, as Outline.glsllib reads it. Every pass that draws glass shares it. */
final class Outline {
    /** A float's right angle is not quite one. */
    private static final double LEAST_SLOPE = 1e-4;

    private final ProxyGeometry proxy = new ProxyGeometry();
    private final MeshBoundsCache meshBounds;
    private MeshBounds box = new MeshBounds();
    private boolean rectangle;
    private boolean level;

    Outline(MeshBoundsCache meshBounds) {
        this.meshBounds = meshBounds;
    }

    /** Returns false if there is nothing to draw. */
    boolean trace(Geometry geometry, boolean isRectangle) {
        rectangle = isRectangle;
        level = geometry.isIgnoreTransform() || isLevel(geometry.getWorldMatrix());
        proxy.copyMeshOf(geometry, rectangle);
        MeshBounds measured = meshBounds.of(geometry.getMesh());
        box = measured == null ? box : measured;
        return measured != null;
    }

    void forget() {
        proxy.releaseMesh();
    }

    boolean isRectangle() {
        return rectangle;
    }

    MeshBounds box() {
        return box;
    }

    /** Makes a pass's next draw that of the glass's mesh. */
    Pass setMesh(Pass pass) {
        return pass.mesh(proxy)
                .setVector2("MeshScale", rectangle ? 2 * box.extent.x : 1, rectangle ? 2 * box.extent.y : 1);
    }

    /**
     * Makes a pass's next draw that of the shape, with the render state of the glass's own material.
     *
     * @param abutting whether upright and level edges are left hard, so that neighbours meet without a seam
     */
    Pass applyTo(Pass pass, GlassSettings settings, RenderState state, boolean abutting) {
        Vector4f radii = settings.corners.get();
        double fit = fit(radii, box.extent);
        copy(state, pass.renderState());
        return setMesh(pass)
                .setBoolean("Outlined", rectangle || fit * settings.corners.largest() > 0)
                .setVector2("OutlineCenter", box.centre.x, box.centre.y)
                .setVector2("OutlineExtent", box.extent.x, box.extent.y)
                .setVector4("CornerRadii", fit * radii.x, fit * radii.y, fit * radii.z, fit * radii.w)
                // A border would show the steps of a hard edge, and hides the seam anyway.
                .setBoolean("HardEdges", abutting && level && !settings.hasBorder())
                .setFloat("Opacity", settings.opacity.get())
                .setTexture("Mask", settings.mask.get());
    }

    /** Whether the sides lie along the GUI's axes. A shader's derivatives are too coarse to tell, on a large panel. */
    private static boolean isLevel(Matrix4f world) {
        return Math.abs(world.m01 * world.m11) <= LEAST_SLOPE * (world.m01 * world.m01 + world.m11 * world.m11);
    }

    /** What the radii are multiplied by, so that the two on each side fit it. */
    private static double fit(Vector4f radii, Vector3f extent) {
        double across = Math.max((double) radii.x + radii.y, (double) radii.z + radii.w);
        double up = Math.max((double) radii.x + radii.w, (double) radii.y + radii.z);
        return across == 0 ? 1 : Math.min(1, Math.min(2.0 * extent.x / across, 2.0 * extent.y / up));
    }

    private static void copy(RenderState from, RenderState to) {
        to.set(from);
        // That leaves out whether the stencil settings apply.
        to.setStencil(
                from.isStencilTest(),
                from.getFrontStencilStencilFailOperation(),
                from.getFrontStencilDepthFailOperation(),
                from.getFrontStencilDepthPassOperation(),
                from.getBackStencilStencilFailOperation(),
                from.getBackStencilDepthFailOperation(),
                from.getBackStencilDepthPassOperation(),
                from.getFrontStencilFunction(),
                from.getBackStencilFunction());
    }
}
