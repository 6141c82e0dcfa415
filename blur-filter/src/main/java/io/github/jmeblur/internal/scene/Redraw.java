package io.github.jmeblur.internal.scene;

import com.jme3.material.MatParam;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.Technique;
import com.jme3.math.Matrix4f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedGeometry;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.engine.ProxyGeometry;
import io.github.jmeblur.internal.gpu.BufferFormats;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import org.jspecify.annotations.Nullable;

/**
 * Draws a game's geometry again with a pass of ours, whose fragment shader keeps what Shown.glsllib finds in the
 * scene's depth. The game's shader is never needed: a part that it cuts out or hides has left another depth.
 */
public final class Redraw {
    /** A unit of polygon offset is one step of depth on some drivers, and up to four on others. */
    private static final int OFFSET_STEPS = 4;

    private final GpuContext gpu;
    private final Pass pass;
    private final ProxyGeometry proxy = new ProxyGeometry();
    private final RenderState state = new RenderState();
    private double depthTolerance;
    private double slopeTolerance;

    public Redraw(GpuContext gpu, Pass pass) {
        this.gpu = gpu;
        this.pass = pass;
    }

    /** Each instance has a place of its own, which the world matrix has no part in. */
    public static boolean isInstanced(Geometry geometry) {
        return geometry instanceof InstancedGeometry
                || geometry.getMesh().getBuffer(VertexBuffer.Type.InstanceData) != null;
    }

    /** The matrices that a geometry's vertex shader skins it with, or null if it does not. */
    public static Matrix4f @Nullable [] bonesOf(Geometry geometry) {
        return geometry.getMesh().getBuffer(VertexBuffer.Type.HWBoneIndex) != null
                        && parameter(geometry, "NumberOfBones") != null
                        && parameter(geometry, "BoneMatrices") instanceof Matrix4f[] bones
                ? bones
                : null;
    }

    /** The slope is how many pixels from its centre a pixel's depth may have been taken. */
    public void setTolerance(Format depth, double slope) {
        depthTolerance = BufferFormats.depthTolerance(depth, gpu.renderer());
        slopeTolerance = slope;
    }

    /**
     * Draws over what the target holds. The caller sets the matrices and the bones.
     *
     * @param mesh the geometry's own, or one with more attributes
     * @param evenWithoutDepth whether all of its triangles count, if it has left no depth to be found by
     */
    public void draw(Geometry geometry, Mesh mesh, boolean evenWithoutDepth, RenderTarget target) {
        // Without its own tessellation shaders, it cannot be drawn.
        if (mesh.getMode() == Mesh.Mode.Patch) {
            return;
        }
        setMorphs(geometry.getMaterial());
        setState(geometry.getMaterial(), evenWithoutDepth);
        boolean instanced = isInstanced(geometry);
        proxy.standIn(geometry, mesh);
        // The engine asks the geometry itself for its instances.
        pass.setBoolean("Instanced", instanced)
                .mesh(instanced ? geometry : proxy)
                .keep()
                .draw(target);
        proxy.releaseMesh();
    }

    /** The engine has bound the targets that these weights are for. */
    private void setMorphs(Material material) {
        Integer targets = material.getParamValue("NumberOfMorphTargets");
        Integer buffers = material.getParamValue("NumberOfTargetsBuffers");
        // With tangents as a third buffer, the engine's library does not compile for more than one target.
        if (targets == null
                || buffers == null
                || (buffers > 2 && targets > 1)
                || material.getParam("MorphWeights") == null) {
            pass.setInt("NumberOfMorphTargets", 0).setInt("NumberOfTargetsBuffers", 0);
            return;
        }
        pass.setInt("NumberOfMorphTargets", targets).setInt("NumberOfTargetsBuffers", buffers);
        pass.copyParameter("MorphWeights", material);
    }

    private void setState(Material material, boolean evenWithoutDepth) {
        Technique technique = material.getActiveTechnique();
        RenderState given = technique == null ? null : technique.getDef().getRenderState();
        (given == null ? RenderState.DEFAULT : given).copyMergedTo(material.getAdditionalRenderState(), state);
        pass.renderState().setFaceCullMode(state.getFaceCullMode());
        pass.renderState().setLineWidth(state.getLineWidth());
        pass.setFloat("DepthTolerance", depthTolerance * (1 + OFFSET_STEPS * Math.abs(state.getPolyOffsetUnits())))
                .setFloat("SlopeTolerance", slopeTolerance + Math.abs(state.getPolyOffsetFactor()))
                .setBoolean("CoversWhatIsBehind", evenWithoutDepth && !(state.isDepthWrite() && state.isDepthTest()));
    }

    /** As the engine finds it: the last override wins, even if it has no value. */
    private static @Nullable Object parameter(Geometry geometry, String name) {
        MatParam found = geometry.getMaterial().getParam(name);
        for (MatParamOverride override : geometry.getWorldMatParamOverrides().getArray()) {
            found = override.isEnabled() && override.getName().equals(name) ? override : found;
        }
        return found == null ? null : found.getValue();
    }
}
