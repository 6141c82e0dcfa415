package io.github.jmeblur.sample.world;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.bounding.BoundingBox;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a skeleton, and skins meshes to it. In the bind pose no joint is turned, and limbs hang straight down. */
final class Rig {
    private static final int WEIGHTS = 4;

    private final Node node;
    private final BoundingBox reach;
    private final List<Joint> joints = new ArrayList<>();

    /** The engine does not move bounds with the joints, so they must hold every pose. */
    Rig(Node node, BoundingBox reach) {
        this.node = node;
        this.reach = reach;
    }

    static Vector3f placeOf(@Nullable Joint joint) {
        return joint == null ? new Vector3f() : placeOf(joint.getParent()).addLocal(joint.getLocalTranslation());
    }

    Joint joint(String name, @Nullable Joint parent, float x, float y, float z) {
        Joint joint = new Joint(name);
        joint.setLocalTranslation(new Vector3f(x, y, z));
        if (parent != null) {
            parent.addChild(joint);
        }
        joints.add(joint);
        return joint;
    }

    void attach(Mesh mesh, Material material, Joint joint) {
        skin(mesh, material, 1, joint);
    }

    /** Each joint of a chain, from the top down, takes over from the one before within a height round its own. */
    void skin(Mesh mesh, Material material, float blend, Joint... chain) {
        short[] indices = new short[WEIGHTS * mesh.getVertexCount()];
        float[] weights = new float[indices.length];
        for (int vertex = 0; vertex < mesh.getVertexCount(); vertex++) {
            float y = mesh.getFloatBuffer(VertexBuffer.Type.Position).get(3 * vertex + 1);
            float along = 0;
            for (int i = 1; i < chain.length; i++) {
                along += Paint.ease(0.5f + (placeOf(chain[i]).y - y) / blend);
            }
            int upper = (int) along;
            indices[WEIGHTS * vertex] = (short) joints.indexOf(chain[upper]);
            indices[WEIGHTS * vertex + 1] = (short) joints.indexOf(chain[Math.min(upper + 1, chain.length - 1)]);
            weights[WEIGHTS * vertex] = 1 - (along - upper);
            weights[WEIGHTS * vertex + 1] = along - upper;
        }
        mesh.setBuffer(VertexBuffer.Type.BoneIndex, WEIGHTS, indices);
        mesh.setBuffer(VertexBuffer.Type.BoneWeight, WEIGHTS, weights);
        // The engine fills these in when it turns to hardware skinning.
        for (VertexBuffer.Type type : List.of(VertexBuffer.Type.HWBoneIndex, VertexBuffer.Type.HWBoneWeight)) {
            VertexBuffer empty = new VertexBuffer(type);
            empty.setUsage(VertexBuffer.Usage.CpuOnly);
            mesh.setBuffer(empty);
        }
        mesh.setMaxNumWeights(2);
        mesh.generateBindPose();
        mesh.setBound(reach.clone());
        node.attachChild(new Geometry(chain[0].getName(), mesh, material));
    }

    SkinningControl finish() {
        Armature armature = new Armature(joints.toArray(Joint[]::new));
        armature.saveBindPose();
        SkinningControl skinning = new SkinningControl(armature);
        node.addControl(skinning);
        return skinning;
    }
}
