package io.github.jmeblur.internal.motion;

import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.Technique;
import com.jme3.math.Matrix4f;
import com.jme3.renderer.Limits;
import com.jme3.renderer.RendererException;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.engine.ProxyGeometry;
import io.github.jmeblur.internal.gpu.BufferFormats;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;

/** Draws a game's geometry again, with its velocity for a colour. */
final class ObjectPass {
    /** Uniform vectors that the vertex shader needs beside bones: two matrices, and morph weights. */
    private static final int OTHER_UNIFORMS = 20;

    /** The engine's limit. */
    private static final int MOST_BONES = 255;

    /** Enough for most characters. Drivers may send a whole array for each draw, so it pays to have a smaller one. */
    private static final int FEW_BONES = 64;

    /** OpenGL ES promises so many uniform vectors. */
    private static final int LEAST_UNIFORMS = 256;

    /** A unit of polygon offset is one step of depth on some drivers, and up to four on others. */
    private static final int OFFSET_STEPS = 4;

    private final GpuContext gpu;
    private final Pass pass;
    private final ProxyGeometry proxy = new ProxyGeometry();
    private final RenderState state = new RenderState();
    private final Matrix4f product = new Matrix4f();
    private final Matrix4f lastProduct = new Matrix4f();
    private int uniforms;
    private double depthTolerance;
    private double slopeTolerance;

    ObjectPass(GpuContext gpu) {
        this.gpu = gpu;
        pass = new Pass(gpu, "Motion").technique("Object");
        uniforms = gpu.renderer().getLimits().getOrDefault(Limits.VertexUniformVectors, LEAST_UNIFORMS);
    }

    /** For what all geometries share. */
    Pass pass() {
        return pass;
    }

    /** @param slope how many pixels from its centre a pixel's depth may have been taken */
    void setTolerance(Format depth, double slope) {
        depthTolerance = BufferFormats.depthTolerance(depth, gpu.renderer());
        slopeTolerance = slope;
    }

    void draw(Geometry geometry, GeometryHistory history, CameraHistory camera, RenderTarget target) {
        // Without its own tessellation shaders, it cannot be drawn.
        if (geometry.getMesh().getMode() == Mesh.Mode.Patch) {
            return;
        }
        setShape(history);
        setMorphs(geometry.getMaterial());
        setState(geometry.getMaterial(), history.keptSharp);
        VertexHistory vertices = history.deformed ? history.vertices : null;
        boolean instanced = GeometryHistory.isInstanced(geometry);
        proxy.standIn(geometry, vertices == null ? geometry.getMesh() : vertices.mesh());
        pass.setBoolean("HasLastPositions", vertices != null)
                .setBoolean("Instanced", instanced)
                .setMatrix("WorldViewProjection", camera.viewProjection().mult(history.world, product))
                .setMatrix(
                        "LastWorldViewProjection", camera.lastViewProjection().mult(history.lastWorld, lastProduct))
                // The engine asks the geometry itself for its instances.
                .mesh(instanced ? geometry : proxy)
                .keep()
                .draw(target);
        proxy.releaseMesh();
    }

    /** Draws each shader that a rigid or a skinned mesh can need. */
    void warmUp(RenderTarget target) {
        // The engine zeroes a matrix that a draw leaves out, and then skips an upload of its old value.
        pass.setMatrix("WorldViewProjection", Matrix4f.IDENTITY)
                .setMatrix("LastWorldViewProjection", Matrix4f.IDENTITY);
        pass.setBoolean("Instanced", false).setInt("NumberOfMorphTargets", 0).setInt("NumberOfTargetsBuffers", 0);
        setBones(0).setBoolean("HasLastPositions", true).keep().draw(target);
        pass.setBoolean("HasLastPositions", false).keep().draw(target);
        warmUpBones(target);
    }

    /** Some drivers take fewer uniforms than they claim. */
    private void warmUpBones(RenderTarget target) {
        try {
            for (int bones : new int[] {1, FEW_BONES + 1, MOST_BONES}) {
                setBones(Math.min(bones, mostBones(1))).keep().draw(target);
            }
        } catch (RendererException refused) {
            if (mostBones(2) < 1) {
                throw refused;
            }
            uniforms /= 2;
            warmUpBones(target);
        }
    }

    private void setShape(GeometryHistory history) {
        BoneHistory bones = history.bones;
        setBones(bones == null ? 0 : bones.now().length);
        if (bones != null) {
            pass.setArray("BoneMatrices", bones.now())
                    .setArray("LastBoneMatrices", history.deformed ? bones.last() : bones.now());
        }
    }

    /** The arrays come in three sizes at most, so that a new character needs no new shader. */
    private Pass setBones(int count) {
        boolean twoPoses = count <= mostBones(2);
        int size = twoPoses ? Math.min(count <= FEW_BONES ? FEW_BONES : MOST_BONES, mostBones(2)) : mostBones(1);
        boolean skinned = count > 0 && count <= size;
        return pass.setInt("NumberOfBones", skinned ? size : 0).setBoolean("HasLastBones", skinned && twoPoses);
    }

    private int mostBones(int poses) {
        return Math.min(MOST_BONES, (uniforms - OTHER_UNIFORMS) / (4 * poses));
    }

    /** Its present shape stands for both frames, since the engine rebinds its targets as their weights change. */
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

    private void setState(Material material, boolean keptSharp) {
        Technique technique = material.getActiveTechnique();
        RenderState given = technique == null ? null : technique.getDef().getRenderState();
        (given == null ? RenderState.DEFAULT : given).copyMergedTo(material.getAdditionalRenderState(), state);
        pass.renderState().setFaceCullMode(state.getFaceCullMode());
        pass.renderState().setLineWidth(state.getLineWidth());
        pass.setFloat("DepthTolerance", depthTolerance * (1 + OFFSET_STEPS * Math.abs(state.getPolyOffsetUnits())))
                .setFloat("SlopeTolerance", slopeTolerance + Math.abs(state.getPolyOffsetFactor()))
                .setBoolean("KeptSharp", keptSharp)
                // It has left no depth to be found by, so all of its triangles count.
                .setBoolean("CoversWhatIsBehind", keptSharp && !(state.isDepthWrite() && state.isDepthTest()));
    }
}
