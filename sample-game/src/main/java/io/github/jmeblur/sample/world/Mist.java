package io.github.jmeblur.sample.world;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.control.BillboardControl;
import com.jme3.scene.shape.CenterQuad;

/** What a bank of mist looks like from outside: a few soft puffs that face the camera. */
public final class Mist {
    private static final int PUFFS = 4;

    private Mist() {}

    public static Node build(AssetManager assets) {
        Material material = Builder.glowing(assets, ColorRGBA.White);
        material.setTexture("ColorMap", Textures.puff());
        material.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        material.getAdditionalRenderState().setDepthWrite(false);
        Node bank = new Node("mist");
        bank.setQueueBucket(Bucket.Transparent);
        for (int i = 0; i < PUFFS; i++) {
            Geometry puff = new Geometry("puff", new CenterQuad(5, 2.4f), material);
            puff.setLocalTranslation(1.3f * FastMath.cos(1.7f * i), 0.1f * i, 1.3f * FastMath.sin(1.7f * i));
            puff.addControl(new BillboardControl());
            bank.attachChild(puff);
        }
        return bank;
    }
}
