package io.github.jmeblur.internal.scene;

import com.jme3.material.MatParam;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.Technique;
import com.jme3.material.TechniqueDef;
import com.jme3.math.Matrix4f;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedGeometry;
import com.jme3.shader.UniformBinding;
import io.github.jmeblur.internal.engine.ForcedMaterial;
import org.jspecify.annotations.Nullable;

/** How the engine draws a geometry: where it puts the vertices, and with which state. */
public final class Drawing {
    /** What the engine's Particle.vert multiplies a point sprite's size by. */
    public static final float SPRITE_SCALE = 4;

    private final RenderManager renderManager;
    private final RenderState merged = new RenderState();
    private RenderState state = merged;
    private @Nullable TechniqueDef definition;

    public Drawing(RenderManager renderManager) {
        this.renderManager = renderManager;
    }

    /** Each instance has a place of its own, which the world matrix has no part in. */
    public static boolean isInstanced(Geometry geometry) {
        return geometry instanceof InstancedGeometry
                || geometry.getMesh().getBuffer(VertexBuffer.Type.InstanceData) != null;
    }

    public static int instancesOf(Geometry geometry) {
        int own = geometry instanceof InstancedGeometry group ? group.getNumVisibleInstances() : 1;
        return own == 0 ? 0 : Math.max(own, geometry.getMesh().getInstanceCount());
    }

    /** The matrices of its instances, unless its mesh has those. */
    public static @Nullable VertexBuffer instanceDataOf(Geometry geometry) {
        return geometry instanceof InstancedGeometry group ? group.getTransformUserInstanceData() : null;
    }

    public static boolean usesWorldMatrix(Geometry geometry) {
        return !geometry.isIgnoreTransform() && !isInstanced(geometry);
    }

    public static Matrix4f worldOf(Geometry geometry) {
        return usesWorldMatrix(geometry) ? geometry.getWorldMatrix() : Matrix4f.IDENTITY;
    }

    /** The engine's method goes by way of the store's old scale, so the same transform could round otherwise. */
    public static Matrix4f matrixOf(Transform transform, Matrix4f store) {
        store.loadIdentity();
        return transform.toTransformMatrix(store);
    }

    /** The matrices that a geometry's vertex shader skins it with, or null if it does not. */
    public static Matrix4f @Nullable [] bonesOf(Geometry geometry) {
        return geometry.getMesh().getBuffer(VertexBuffer.Type.HWBoneIndex) != null
                        && parameter(geometry, "NumberOfBones") != null
                        && parameter(geometry, "BoneMatrices") instanceof Matrix4f[] bones
                ? bones
                : null;
    }

    /** As the engine finds it: the last override wins, even if it has no value, where the material knows the name. */
    public static @Nullable Object parameter(Geometry geometry, String name) {
        if (geometry.getMaterial().getMaterialDef().getMaterialParam(name) == null) {
            return null;
        }
        MatParam found = geometry.getMaterial().getParam(name);
        for (MatParamOverride override : geometry.getWorldMatParamOverrides().getArray()) {
            found = override.isEnabled() && override.getName().equals(name) ? override : found;
        }
        return found == null ? null : found.getValue();
    }

    public static boolean isOn(Geometry geometry, String name) {
        return parameter(geometry, name) instanceof Boolean on && on;
    }

    /** Finds a geometry's state, and returns whether it leaves anything that another shader could draw again. */
    public boolean read(Geometry geometry) {
        Material forcedMaterial = ForcedMaterial.of(renderManager);
        Material material = forcedMaterial == null ? geometry.getMaterial() : forcedMaterial;
        Technique technique = material.getActiveTechnique();
        definition = technique == null ? null : technique.getDef();
        RenderState given = definition == null ? null : definition.getRenderState();
        RenderState forced = renderManager.getForcedRenderState();
        state = forced != null
                ? forced
                : (given == null ? RenderState.DEFAULT : given)
                        .copyMergedTo(material.getAdditionalRenderState(), merged);
        // Patches need their own tessellation shaders.
        return geometry.getMesh().getMode() != Mesh.Mode.Patch
                && (definition == null || !definition.isNoRender())
                && (writesDepth() || state.isColorWrite());
    }

    /** Of the geometry that was read last. OpenGL writes no depth while the test is off. */
    public boolean writesDepth() {
        return state.isDepthWrite() && state.isDepthTest();
    }

    /** The engine draws the sky at the far plane, wherever it is. Give 1 before drawing it again, and 0 after. */
    public void setDepthRange(Geometry geometry, float nearest) {
        if (geometry.getQueueBucket() == RenderQueue.Bucket.Sky) {
            renderManager.getRenderer().setDepthRange(nearest, 1);
        }
    }

    public RenderState state() {
        return state;
    }

    /** Whether the geometry that was read last is drawn with its vertices where its mesh has them. */
    public boolean keepsShapeOf(Geometry geometry) {
        return hasStockShader()
                && !geometry.getMesh().isAnimated()
                && !geometry.getMesh().hasMorphTargets();
    }

    /** Whether the geometry that was read last is placed by one matrix, and has no state but its culling to copy. */
    public boolean isPlain(Geometry geometry) {
        Vector3f scale = geometry.getWorldScale();
        return keepsShapeOf(geometry)
                && usesWorldMatrix(geometry)
                && !(geometry.getParent() instanceof BatchNode)
                && !goesByWayOfTheWorld()
                && geometry.getLodLevel() == 0
                && scale.x * scale.y * scale.z > 0
                && hasPlainState();
    }

    private boolean hasPlainState() {
        return writesDepth()
                && !state.isWireframe()
                && state.getLineWidth() == 1
                && state.getPolyOffsetFactor() == 0
                && state.getPolyOffsetUnits() == 0;
    }

    /** The engine's own shaders multiply by one matrix. Others may round in any way. */
    boolean hasStockShader() {
        String shader = definition == null ? null : definition.getVertexShaderName();
        return shader != null && shader.startsWith("Common/");
    }

    /** The engine's sky goes wherever the camera does. */
    boolean followsTheCamera() {
        return definition != null && "Common/MatDefs/Misc/Sky.vert".equals(definition.getVertexShaderName());
    }

    /** Whether its shader has only the world's matrix and the camera's, apart. */
    boolean goesByWayOfTheWorld() {
        return definition != null && !definition.getWorldBindings().contains(UniformBinding.WorldViewProjectionMatrix);
    }
}
