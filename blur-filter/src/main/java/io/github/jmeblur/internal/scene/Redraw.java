package io.github.jmeblur.internal.scene;

import com.jme3.material.RenderState;
import com.jme3.material.RenderState.TestFunction;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.engine.RedrawProxy;
import io.github.jmeblur.internal.engine.VertexAttributes;
import io.github.jmeblur.internal.gpu.BufferFormats;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;

/**
 * Draws a game's geometry again with a pass of ours, whose fragment shader keeps what Shown.glsllib finds in the
 * scene's depth. The game's shader is never needed: a part that it cuts out or hides has left another depth.
 */
public final class Redraw {
    /** A unit of polygon offset is one step of depth on some drivers, and up to four on others. */
    private static final int OFFSET_STEPS = 4;

    /** How far two ways to a clip position may differ, as a share of the world coordinates that went into them. */
    private static final double ROUNDING = 4 * Math.ulp(1f);

    /** In pixels. Another shader may put a vertex at another of the positions that the rasteriser snaps to. */
    static final double COARSEST_SNAP = 0.125;

    private static final int GL_SUBPIXEL_BITS = 0x0D50;

    private final GpuContext gpu;
    private final double snap;
    private final Pass pass;
    private final RedrawProxy proxy = new RedrawProxy();
    private final Drawing drawing;
    private final Matrix4f viewProjection = new Matrix4f();
    private final Matrix4f product = new Matrix4f();
    private final Matrix4f atCamera = new Matrix4f();
    private double depthTolerance;
    private double slopeTolerance;
    private double cameraDistance;
    private double depthPerUnit;

    public Redraw(GpuContext gpu, Pass pass) {
        this.gpu = gpu;
        this.pass = pass;
        snap = Math.min(COARSEST_SNAP, Math.scalb(1.0, -gpu.internals().integer(GL_SUBPIXEL_BITS)));
        drawing = new Drawing(gpu.renderManager());
    }

    /** The slope is how many pixels from its centre a pixel's depth may have been taken. */
    public void setScene(Matrix4f newViewProjection, Vector3f cameraLocation, Format depth, double slope) {
        depthTolerance = BufferFormats.depthTolerance(depth, gpu.renderer());
        slopeTolerance = slope;
        cameraDistance = cameraLocation.length();
        atCamera.setTranslation(cameraLocation);
        Matrix4f m = viewProjection.set(newViewProjection);
        depthPerUnit = (Math.sqrt(m.m20 * m.m20 + m.m21 * m.m21 + m.m22 * m.m22)
                        + Math.sqrt(m.m30 * m.m30 + m.m31 * m.m31 + m.m32 * m.m32))
                / 2;
    }

    /**
     * Draws over what the target holds. The caller sets the bones.
     *
     * @param attributes beside those of its mesh
     * @param evenWithoutDepth whether all that passes its depth test counts, if it has left no depth to be found by
     */
    public void draw(
            Geometry geometry,
            VertexBuffer[] attributes,
            int instances,
            boolean evenWithoutDepth,
            RenderTarget target) {
        if (drawing.read(geometry) && (evenWithoutDepth || drawing.writesDepth())) {
            setState(drawing.state(), drawing.writesDepth(), drawing.state().getDepthFunc());
            draw(geometry, attributes, instances, target);
        }
    }

    /** Draws instances that are as plain as this geometry, and whose own matrices lead all the way to clip space. */
    public void drawClones(Geometry first, VertexBuffer[] attributes, int instances, RenderTarget target) {
        drawing.read(first);
        setState(drawing.state(), true, drawing.state().getDepthFunc());
        setPlacement(first);
        pass.setMatrix("SecondPlacement", Matrix4f.IDENTITY);
        VertexAttributes.unbind(gpu.renderer());
        drawProxy(first, attributes, instances, target);
    }

    /** For what the scene's depth cannot have, whatever its state says: the sky, and what is drawn after the filter. */
    public void drawOutsideDepth(Geometry geometry, VertexBuffer[] attributes, int instances, RenderTarget target) {
        if (drawing.read(geometry)) {
            setState(drawing.state(), false, TestFunction.LessOrEqual);
            draw(geometry, attributes, instances, target);
        }
    }

    private void draw(Geometry geometry, VertexBuffer[] attributes, int instances, RenderTarget target) {
        setPlacement(geometry);
        if (Drawing.isInstanced(geometry)) {
            VertexAttributes.unbind(gpu.renderer());
        }
        drawProxy(geometry, attributes, instances, target);
    }

    private void drawProxy(Geometry geometry, VertexBuffer[] attributes, int instances, RenderTarget target) {
        proxy.standIn(geometry, attributes, instances);
        pass.mesh(proxy).keep().draw(target);
        proxy.releaseMesh();
    }

    /** Follows the game's shader as far as is known, so that both cover the same pixels. */
    private void setPlacement(Geometry geometry) {
        Matrix4f world = drawing.followsTheCamera() ? atCamera : Drawing.worldOf(geometry);
        boolean apart = drawing.goesByWayOfTheWorld();
        // A morph's targets are summed in another order than the engine's.
        boolean roundsAlike = drawing.hasStockShader() && !geometry.getMesh().hasMorphTargets();
        double magnitude =
                Math.max(cameraDistance, geometry.getWorldTranslation().length());
        pass.setMatrix("FirstPlacement", apart ? world : Matrix4f.IDENTITY)
                .setMatrix("SecondPlacement", apart ? viewProjection : viewProjection.mult(world, product))
                .setFloat("SlopeTolerance", slopeTolerance + (roundsAlike ? snap : COARSEST_SNAP))
                .setFloat("RoundingTolerance", roundsAlike ? 0 : ROUNDING * magnitude * depthPerUnit);
    }

    private void setState(RenderState state, boolean leftDepth, TestFunction function) {
        pass.renderState().setFaceCullMode(state.getFaceCullMode());
        pass.renderState().setLineWidth(state.getLineWidth());
        pass.renderState().setWireframe(state.isWireframe());
        TestFunction test = !state.isDepthTest() ? TestFunction.Always : function;
        boolean everywhere = test == TestFunction.Always || test == TestFunction.NotEqual;
        boolean inFront = everywhere || test == TestFunction.Less || test == TestFunction.LessOrEqual;
        boolean behind = everywhere || test == TestFunction.Greater || test == TestFunction.GreaterOrEqual;
        pass.setFloat("DepthTolerance", depthTolerance * (1 + OFFSET_STEPS * Math.abs(state.getPolyOffsetUnits())))
                .setFloat("OffsetFactor", state.getPolyOffsetFactor())
                .setBoolean("ShownInFront", inFront && !leftDepth)
                .setBoolean("ShownBehind", behind && !leftDepth);
    }
}
