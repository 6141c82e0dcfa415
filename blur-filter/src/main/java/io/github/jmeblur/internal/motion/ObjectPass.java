package io.github.jmeblur.internal.motion;

import com.jme3.math.Matrix4f;
import com.jme3.renderer.Limits;
import com.jme3.renderer.RendererException;
import com.jme3.scene.Geometry;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.scene.Redraw;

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

    private final Pass pass;
    private final Redraw redraw;
    private final Matrix4f product = new Matrix4f();
    private final Matrix4f lastProduct = new Matrix4f();
    private int uniforms;

    ObjectPass(GpuContext gpu) {
        pass = new Pass(gpu, "Motion").technique("Object");
        redraw = new Redraw(gpu, pass);
        uniforms = gpu.renderer().getLimits().getOrDefault(Limits.VertexUniformVectors, LEAST_UNIFORMS);
    }

    /** For what all geometries share. */
    Pass pass() {
        return pass;
    }

    Redraw redraw() {
        return redraw;
    }

    /** A morph's present shape stands for both frames, since the engine rebinds its targets as their weights change. */
    void draw(Geometry geometry, GeometryHistory history, CameraHistory camera, RenderTarget target) {
        setShape(history);
        VertexHistory vertices = history.deformed ? history.vertices : null;
        pass.setBoolean("HasLastPositions", vertices != null)
                .setBoolean("KeptSharp", history.keptSharp)
                .setMatrix("WorldViewProjection", camera.viewProjection().mult(history.world, product))
                .setMatrix(
                        "LastWorldViewProjection", camera.lastViewProjection().mult(history.lastWorld, lastProduct));
        redraw.draw(geometry, vertices == null ? geometry.getMesh() : vertices.mesh(), history.keptSharp, target);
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
}
