package io.github.jmeblur.sample.world;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Node;
import io.github.jmeblur.sample.rules.Layout;

/** Vanes and lamps that spin on a post. Motion blur finds the axis and draws the arcs by itself. */
final class WindWheel {
    private static final int[] COLOURS = {0xFF5038, 0xFFC457, 0x3890FF};
    private static final float HEIGHT = 2.9f;
    private static final float RADIUS = 0.95f;
    private static final float TURNS_PER_SECOND = 4;

    private final Node node = new Node("wind wheel");
    private final Node wheel;
    private final Quaternion rotation = new Quaternion();

    WindWheel(Builder build) {
        Material iron = build.lit(Textures.iron());
        build.column(build.lit(Textures.planks()), 0, 0, -0.2f, 0.1f, 0.06f, HEIGHT);
        build.block(iron, 0, HEIGHT - 0.05f, -0.2f, 0.1f, 0.1f, 0.5f);
        node.attachChild(build.merge(ShadowMode.Cast));

        build.ball(iron, 0, -0.11f, 0.02f, 0.11f);
        for (int i = 0; i < COLOURS.length; i++) {
            float angle = FastMath.TWO_PI * i / COLOURS.length;
            float x = RADIUS * FastMath.cos(angle);
            float y = RADIUS * FastMath.sin(angle);
            build.block(
                            build.glowing(Paint.linear(COLOURS[i]).mult(0.7f)),
                            x / 2,
                            y / 2 - 0.11f,
                            0,
                            RADIUS,
                            0.22f,
                            0.02f)
                    .rotate(0, 0, angle);
            build.ball(build.glowing(Paint.linear(COLOURS[i]).mult(20)), 1.08f * x, 1.08f * y - 0.04f, 0, 0.04f);
        }
        wheel = build.merge(ShadowMode.Off);
        node.attachChild(wheel.move(0, HEIGHT, 0));
        node.move(Layout.WIND_WHEEL.x, 0, Layout.WIND_WHEEL.y).rotate(0, 0.3f, 0);
    }

    Node node() {
        return node;
    }

    void pose(float seconds) {
        float turns = TURNS_PER_SECOND * seconds % 1;
        wheel.setLocalRotation(rotation.fromAngleNormalAxis(FastMath.TWO_PI * turns, Vector3f.UNIT_Z));
    }
}
