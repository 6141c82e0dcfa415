package io.github.jmeblur.harness;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.material.Material;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import jme3tools.optimize.GeometryBatchFactory;
import org.jspecify.annotations.Nullable;

/** A running figure, 2 units high with its feet at the origin, seen from the side. It is one skinned mesh. */
public final class Puppet {
    private static final float LIMB = 0.5f;
    private static final int LIMBS = 4;

    /** In radians a second. */
    private static final double CADENCE = 14;

    private final Node node = new Node("puppet");
    private final List<Joint> joints = new ArrayList<>();
    private final List<Geometry> parts = new ArrayList<>();
    private final SkinningControl skinning;

    /** It has nine joints, and so many more that move nothing. Those come first, so the limbs' numbers are high. */
    public Puppet(Material material, int idleJoints) {
        IntStream.range(0, idleJoints).forEach(i -> joints.add(new Joint("idle " + i)));
        Joint trunk = addPart(null, new Vector3f(0, 2, 0), 0.16f, 1);
        for (int limb = 0; limb < LIMBS; limb++) {
            Joint upper =
                    addPart(trunk, new Vector3f(0, limb < 2 ? -0.3f : -1, limb % 2 == 0 ? 0.25f : -0.25f), 0.07f, LIMB);
            addPart(upper, new Vector3f(0, -LIMB, 0), 0.06f, LIMB);
        }
        Armature armature = new Armature(joints.toArray(Joint[]::new));
        armature.saveBindPose();
        node.attachChild(new Geometry("body", skin()));
        node.setMaterial(material);
        skinning = new SkinningControl(armature);
        node.addControl(skinning);
    }

    public Node node() {
        return node;
    }

    public SkinningControl skinning() {
        return skinning;
    }

    /** Swings its limbs to where they are at this time. */
    public void run(double seconds) {
        for (int limb = 0; limb < LIMBS; limb++) {
            double phase = CADENCE * seconds + (limb == 0 || limb == 3 ? 0.5 : 0.5 + Math.PI);
            int upper = joints.size() - 2 * (LIMBS - limb);
            bend(upper, 1.1 * Math.sin(phase));
            bend(upper + 1, (limb < 2 ? 0.6 : -0.6) * (1 + Math.sin(phase)));
        }
    }

    private void bend(int joint, double angle) {
        joints.get(joint).setLocalRotation(new Quaternion().fromAngles(0, 0, (float) angle));
    }

    /** A box that hangs from a new joint. */
    private Joint addPart(@Nullable Joint parent, Vector3f offset, float radius, float length) {
        Joint joint = new Joint("part " + parts.size());
        joint.setLocalTranslation(offset);
        Vector3f top = offset.clone();
        for (Joint above = parent; above != null; above = above.getParent()) {
            top.addLocal(above.getLocalTranslation());
        }
        if (parent != null) {
            parent.addChild(joint);
        }
        joints.add(joint);
        Geometry part = new Geometry("part", new Box(radius, length / 2, radius));
        part.setLocalTranslation(top.subtractLocal(0, length / 2, 0));
        parts.add(part);
        return joint;
    }

    private Mesh skin() {
        Mesh mesh = new Mesh();
        GeometryBatchFactory.mergeGeometries(parts, mesh);
        int vertices = mesh.getVertexCount();
        short[] indices = new short[4 * vertices];
        float[] weights = new float[4 * vertices];
        for (int vertex = 0; vertex < vertices; vertex++) {
            indices[4 * vertex] = (short) (joints.size() - parts.size() + vertex * parts.size() / vertices);
            weights[4 * vertex] = 1;
        }
        mesh.setBuffer(VertexBuffer.Type.BoneIndex, 4, indices);
        mesh.setBuffer(VertexBuffer.Type.BoneWeight, 4, weights);
        mesh.setBuffer(new VertexBuffer(VertexBuffer.Type.HWBoneIndex));
        mesh.setBuffer(new VertexBuffer(VertexBuffer.Type.HWBoneWeight));
        mesh.getBuffer(VertexBuffer.Type.HWBoneIndex).setUsage(VertexBuffer.Usage.CpuOnly);
        mesh.getBuffer(VertexBuffer.Type.HWBoneWeight).setUsage(VertexBuffer.Usage.CpuOnly);
        mesh.setMaxNumWeights(1);
        mesh.generateBindPose();
        mesh.updateBound();
        return mesh;
    }
}
