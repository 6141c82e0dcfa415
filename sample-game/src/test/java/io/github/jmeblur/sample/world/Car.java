package io.github.jmeblur.sample.world;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;

/** A racing car with open wheels, which faces down the z axis. */
final class Car {
    private static final float WHEEL_RADIUS = 0.34f;

    private final Node node = new Node("car");
    private final List<Spatial> wheels = new ArrayList<>();

    Car(Builder build) {
        Material red = paint(build, 0xE02818);
        Material white = paint(build, 0xFFFFFF);
        Material black = paint(build, 0x202024);
        build.block(red, 0, 0.2f, 0.15f, 0.7f, 0.36f, 2);
        build.block(red, 0, 0.2f, 0.1f, 1.2f, 0.24f, 0.9f);
        build.block(red, 0, 0.22f, -1.2f, 0.4f, 0.22f, 0.9f).rotate(-0.15f, 0, 0);
        build.block(white, 0, 0.56f, 0.15f, 0.16f, 0.004f, 2);
        build.block(white, 0, 0.14f, -1.6f, 1.4f, 0.04f, 0.3f);
        build.block(white, 0, 0.92f, 1.15f, 1.3f, 0.04f, 0.34f).rotate(-0.2f, 0, 0);
        build.ball(white, 0, 0.56f, 0, 0.16f);
        for (int side = -1; side <= 1; side += 2) {
            build.block(black, side * 0.22f, 0.56f, 1.08f, 0.04f, 0.36f, 0.12f);
            build.block(red, side * 0.66f, 0.8f, 1.15f, 0.03f, 0.24f, 0.4f);
            build.block(build.glowing(new ColorRGBA(2, 0.5f, 0.05f, 1)), side * 0.2f, 0.34f, 1.15f, 0.18f, 0.1f, 0.02f);
            build.block(black, 0, WHEEL_RADIUS - 0.03f, side * 0.95f, 1.4f, 0.06f, 0.06f);
        }
        Node body = build.merge(ShadowMode.Cast);
        body.setName("body");
        node.attachChild(body);

        for (int corner = 0; corner < 4; corner++) {
            Node wheel = wheel(build, black, white);
            wheels.add(wheel.move(corner % 2 == 0 ? -0.8f : 0.8f, WHEEL_RADIUS, corner < 2 ? -0.95f : 0.95f));
            node.attachChild(wheel);
        }
    }

    Node node() {
        return node;
    }

    void roll(float distance) {
        Quaternion turn = new Quaternion().fromAngleNormalAxis(-distance / WHEEL_RADIUS, Vector3f.UNIT_X);
        wheels.forEach(wheel -> wheel.setLocalRotation(turn));
    }

    private static Node wheel(Builder build, Material tyre, Material spokes) {
        build.column(tyre, 0, -0.13f, 0, WHEEL_RADIUS, WHEEL_RADIUS, 0.26f);
        for (int spoke = 0; spoke < 3; spoke++) {
            build.block(spokes, 0, -0.135f, 0, 0.48f, 0.27f, 0.06f).rotate(0, spoke * FastMath.PI / 3, 0);
        }
        Node wheel = new Node("wheel");
        wheel.attachChild(build.merge(ShadowMode.Cast).rotate(0, 0, FastMath.HALF_PI));
        return wheel;
    }

    private static Material paint(Builder build, int rgb) {
        return build.glossy(Paint.texture(1, 1, (u, v) -> Paint.linear(rgb)), 0.3f);
    }
}
