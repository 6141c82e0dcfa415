package io.github.jmeblur;

import com.jme3.material.Material;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Quad;
import io.github.jmeblur.harness.TestPictures;
import io.github.jmeblur.harness.View;

/** Scenes for the rendering tests. */
public final class Scenes {
    private Scenes() {}

    /** Tilted boxes at several depths before a picture: edges for multisampling, and more than one texture. */
    public static View shapes(View view) {
        view.show(TestPictures.detailed(240, 180));
        ColorRGBA[] colours = {ColorRGBA.Red, ColorRGBA.White, ColorRGBA.Cyan, ColorRGBA.Orange};
        for (int i = 0; i < colours.length; i++) {
            Geometry box = new Geometry("box", new Box(0.9f, 0.7f, 0.3f));
            box.setMaterial(view.unshaded(colours[i]));
            box.move(1.7f * i - 2.5f, i % 2 * 1.6f - 0.9f, 1 - i);
            box.rotate(0.3f, 0.2f * i, 0.4f + i);
            box.setShadowMode(ShadowMode.CastAndReceive);
            view.scene().attachChild(box);
        }
        return view;
    }

    /** A quad this far from the camera that covers exactly these pixels: left, bottom, width and height. */
    public static Geometry covering(View view, int[] box, float distance, Material material) {
        Camera camera = view.camera();
        float unit = 2 * distance * camera.getFrustumTop() / camera.getFrustumNear() / camera.getHeight();
        Geometry quad = new Geometry("quad", new Quad(box[2] * unit, box[3] * unit));
        quad.setMaterial(material);
        quad.setLocalTranslation(
                (box[0] - camera.getWidth() / 2f) * unit,
                (box[1] - camera.getHeight() / 2f) * unit,
                camera.getLocation().z - distance);
        view.scene().attachChild(quad);
        return quad;
    }

    /** Instances or batches a node's children, if it is of such a kind. */
    public static void group(Node node) {
        if (node instanceof InstancedNode instances) {
            instances.instance();
        } else if (node instanceof BatchNode batch) {
            batch.batch();
        }
    }

    /** A flat rectangle that faces the camera, with its bottom left corner at the given point. */
    public static Geometry card(View view, ColorRGBA colour, float width, float height, Vector3f at) {
        Geometry card = new Geometry("card", new Quad(width, height));
        card.setMaterial(view.unshaded(colour));
        if (colour.a < 1) {
            card.getMaterial().getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        }
        card.setLocalTranslation(at);
        return card;
    }
}
