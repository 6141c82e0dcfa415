package io.github.jmeblur.harness;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Sphere;
import java.util.stream.IntStream;

/**
 * A lit head and shoulders before a bright sky. It is solid and curved, so its distance varies smoothly across it and
 * steps where one part hides another, which flat cards never show.
 */
public final class Bust {
    /** From the camera to the middle of the head. Its parts lie within half a unit of that. */
    public static final float DISTANCE = 5;

    private static final ColorRGBA SKY = new ColorRGBA(0.55f, 0.7f, 1, 1);
    private static final ColorRGBA SKIN = new ColorRGBA(0.45f, 0.2f, 0.08f, 1);
    private static final ColorRGBA DARK = new ColorRGBA(0.03f, 0.025f, 0.02f, 1);
    private static final ColorRGBA COAT = new ColorRGBA(0.04f, 0.2f, 0.05f, 1);

    private final View view;
    private final Node node = new Node("bust");

    private Bust(View view) {
        this.view = view;
    }

    /** Adds it to a view, and frames it as a portrait. */
    public static View build(View view) {
        Bust bust = new Bust(view);
        bust.addParts();
        bust.node.addLight(new DirectionalLight(new Vector3f(-1, -1.4f, -1).normalizeLocal()));
        bust.node.addLight(new AmbientLight(ColorRGBA.White.mult(0.3f)));
        view.scene().attachChild(bust.node.move(0, 0, view.camera().getLocation().z - DISTANCE));
        view.viewPort().setBackgroundColor(SKY);
        view.camera()
                .setFrustumPerspective(
                        15, (float) view.camera().getWidth() / view.camera().getHeight(), 1, 100);
        return view;
    }

    /** Focus distances in even steps, from well before the nose to well behind the shoulders. */
    public static double[] focusPull(int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> DISTANCE + 2.5 * step / steps - 1.25)
                .toArray();
    }

    private void addParts() {
        add(SKIN, 0.24f, 0.3f, 0.27f).move(0, 0.17f, 0);
        add(DARK, 0.26f, 0.2f, 0.28f).move(0, 0.33f, -0.04f);
        add(SKIN, 0.04f, 0.06f, 0.09f).move(0, 0.12f, 0.27f);
        add(DARK, 0.09f, 0.02f, 0.04f).move(0, 0.02f, 0.21f);
        add(SKIN, 0.1f, 0.2f, 0.1f).move(0, -0.15f, -0.05f);
        add(COAT, 0.55f, 0.4f, 0.3f).move(0, -0.6f, -0.1f);
        for (int side = -1; side <= 1; side += 2) {
            add(ColorRGBA.White, 0.05f, 0.035f, 0.04f).move(0.1f * side, 0.2f, 0.22f);
            add(DARK, 0.02f, 0.02f, 0.02f).move(0.1f * side, 0.2f, 0.25f);
            add(SKIN, 0.05f, 0.08f, 0.025f).move(0.26f * side, 0.17f, 0);
            add(COAT, 0.17f, 0.2f, 0.2f).move(0.5f * side, -0.45f, -0.1f + 0.15f * side);
        }
        // A raised fist, with sky between it and the cheek.
        add(SKIN, 0.1f, 0.11f, 0.1f).move(0.42f, -0.12f, 0.38f);
    }

    private Geometry add(ColorRGBA colour, float halfWidth, float halfHeight, float halfDepth) {
        Material material = new Material(view.window().assets(), "Common/MatDefs/Light/Lighting.j3md");
        material.setBoolean("UseMaterialColors", true);
        material.setColor("Diffuse", colour);
        material.setColor("Ambient", colour);
        Geometry part = new Geometry("part", new Sphere(16, 24, 1));
        part.setMaterial(material);
        part.setLocalScale(halfWidth, halfHeight, halfDepth);
        node.attachChild(part);
        return part;
    }
}
