package io.github.jmeblur.sample.world;

import com.jme3.anim.Joint;
import com.jme3.bounding.BoundingBox;
import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.LightNode;
import com.jme3.scene.Node;

/** A hooded figure that holds an hourglass and claws at the air. Motion blur follows its skeleton with no set-up. */
final class Shade {
    private static final int RIGHT = -1;
    private static final int LEFT = 1;

    private final Node node = new Node("shade");
    private final Rig rig = new Rig(node, new BoundingBox(new Vector3f(0, 1, 0.1f), 1, 1.2f, 1));
    private final Quaternion rotation = new Quaternion();

    private final Joint chest = rig.joint("chest", null, 0, 1.1f, 0);
    private final Joint hips = rig.joint("hips", chest, 0, -0.25f, 0);
    private final Joint hem = rig.joint("hem", hips, 0, -0.42f, 0);
    private final Joint neck = rig.joint("neck", chest, 0, 0.32f, 0);
    private final Arm clawing;
    private final Arm holding;
    private final Joint hourglass;

    /** What all shades are made of. */
    record Materials(Material cloak, Material bone, Material brass, Material eyes, Material sand) {
        static Materials of(Builder build) {
            return new Materials(
                    build.glossy(Textures.cloak(), 0.35f),
                    build.glossy(Textures.plain(0xCFD2DE), 0.2f),
                    build.glossy(Textures.plain(0xC99A45), 1),
                    build.glowing(new ColorRGBA(2.5f, 0.25f, 0.7f, 1)),
                    build.glowing(new ColorRGBA(0.3f, 1.1f, 1.3f, 1)));
        }
    }

    private record Arm(Joint shoulder, Joint elbow, Joint wrist, Joint knuckles) {}

    Shade(Materials materials) {
        Vector3f collar = Rig.placeOf(neck);
        rig.skin(ShadeMeshes.robe(collar), materials.cloak, 0.4f, chest, hips, hem);
        rig.attach(ShadeMeshes.mantle(collar), materials.cloak, chest);
        rig.attach(ShadeMeshes.hood(collar.add(0, 0.14f, 0.03f)), materials.cloak, neck);
        for (int side : new int[] {RIGHT, LEFT}) {
            rig.attach(ShadeMeshes.eye(collar.add(side * 0.056f, 0.155f, 0.15f)), materials.eyes, neck);
        }
        clawing = arm(RIGHT, materials);
        holding = arm(LEFT, materials);
        hourglass = hourglass(materials);

        // These light the shade alone: its hourglass, and the moon, which outlines it from behind.
        PointLight glow = new PointLight(new Vector3f(), new ColorRGBA(0.25f, 1.1f, 1.3f, 1), 1.4f);
        rig.finish().getAttachmentsNode(hourglass.getName()).attachChild(new LightNode("glow", glow).move(0, -0.2f, 0));
        node.addLight(glow);
        node.addLight(new DirectionalLight(
                new Vector3f(-0.75f, -0.4f, 0.6f).normalize(), new ColorRGBA(0.5f, 0.7f, 0.9f, 1)));
        node.setShadowMode(ShadowMode.Cast);
    }

    Node node() {
        return node;
    }

    /** The drift is how fast it moves to its left, from -1 to 1. Its robe trails behind that. */
    void pose(float seconds, float drift) {
        float sway = FastMath.sin(3 * seconds);
        turn(chest, 0.14f + 0.03f * sway, 0.1f * sway, -0.1f * drift);
        turn(neck, -0.06f, -0.1f * sway, 0.14f * drift + 0.05f * FastMath.sin(1.7f * seconds));
        turn(hips, 0.08f * FastMath.sin(4 * seconds), 0, -0.06f * drift);
        turn(hem, 0.1f + 0.14f * FastMath.sin(4 * seconds - 1.2f), 0.2f * sway, -0.14f * drift);

        // Each joint lags the one above it.
        float swipe = 6 * seconds;
        turn(clawing.shoulder, -0.7f + 0.35f * FastMath.sin(swipe), -1.05f, 0);
        turn(clawing.elbow, -1.05f + 0.45f * FastMath.sin(swipe - 0.7f), 0, 0);
        turn(clawing.wrist, -0.2f + 0.4f * FastMath.sin(swipe - 1.4f), 1.1f, 0);
        turn(clawing.knuckles, 0.25f + 0.3f * FastMath.sin(swipe - 2), 0, 0);

        float upper = -0.85f + 0.06f * sway;
        turn(holding.shoulder, upper, 0.8f, 0);
        turn(holding.elbow, -1.1f, 0, 0);
        turn(holding.wrist, 0.35f, 0, 0);
        turn(holding.knuckles, 0.7f, 0, 0);
        // It undoes the arm's pitch, to hang down.
        turn(hourglass, -upper + 1.1f - 0.35f - 0.14f + 0.2f * FastMath.sin(4 * seconds), 0, 0.1f * sway);
    }

    private Arm arm(int side, Materials materials) {
        Joint shoulder = rig.joint("shoulder " + side, chest, side * 0.22f, 0.1f, 0);
        Joint elbow = rig.joint("elbow " + side, shoulder, 0, -0.27f, 0);
        Joint wrist = rig.joint("wrist " + side, elbow, 0, -0.29f, 0);
        Joint knuckles = rig.joint("knuckles " + side, wrist, 0, -0.1f, 0);
        rig.skin(ShadeMeshes.sleeve(Rig.placeOf(shoulder)), materials.cloak, 0.22f, shoulder, elbow);
        rig.skin(ShadeMeshes.palm(Rig.placeOf(wrist)), materials.bone, 0.06f, elbow, wrist);
        for (int i = 0; i < 4; i++) {
            float spread = i - 1.5f;
            Vector3f knuckle = Rig.placeOf(knuckles).addLocal(0.026f * spread, 0, 0);
            rig.attach(
                    ShadeMeshes.finger(knuckle, 0.16f - 0.02f * Math.abs(spread), 0.2f * spread),
                    materials.bone,
                    knuckles);
        }
        Vector3f thumb = Rig.placeOf(wrist).addLocal(-side * 0.028f, -0.04f, 0);
        rig.attach(ShadeMeshes.finger(thumb, 0.09f, -side * 0.8f), materials.bone, wrist);
        return new Arm(shoulder, elbow, wrist, knuckles);
    }

    private Joint hourglass(Materials materials) {
        Joint hook = rig.joint("hourglass", holding.wrist, 0, -0.12f, -0.01f);
        Vector3f middle = Rig.placeOf(hook).addLocal(0, -0.24f, 0);
        rig.attach(ShadeMeshes.hourglass(middle), materials.sand, hook);
        rig.attach(ShadeMeshes.peg(middle.add(0, 0.18f, 0), 0.005f, 0.14f), materials.brass, hook);
        for (float y : new float[] {-0.11f, 0.11f}) {
            rig.attach(ShadeMeshes.peg(middle.add(0, y, 0), 0.072f, 0.024f), materials.brass, hook);
        }
        for (int i = 0; i < 3; i++) {
            float angle = i * FastMath.TWO_PI / 3;
            Vector3f post = middle.add(0.064f * FastMath.cos(angle), 0, 0.064f * FastMath.sin(angle));
            rig.attach(ShadeMeshes.peg(post, 0.006f, 0.22f), materials.brass, hook);
        }
        return hook;
    }

    private void turn(Joint joint, float pitch, float yaw, float roll) {
        joint.setLocalRotation(rotation.fromAngles(pitch, yaw, roll));
    }
}
