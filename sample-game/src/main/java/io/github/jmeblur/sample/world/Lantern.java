package io.github.jmeblur.sample.world;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;

/** One of the lights to gather: ribbed paper round a flame, with its origin at the bottom. */
final class Lantern {
    private Lantern() {}

    static Node build(Builder build) {
        Material iron = build.lit(Textures.iron());
        build.column(iron, 0, 0.52f, 0, 0.13f, 0.1f, 0.06f);
        build.column(iron, 0, 0.58f, 0, 0.02f, 0.012f, 0.08f);
        build.column(iron, 0, -0.03f, 0, 0.09f, 0.12f, 0.06f);
        Node lantern = build.merge(ShadowMode.Off);

        Material paper = build.glowing(new ColorRGBA(1.5f, 1.5f, 1.5f, 1));
        paper.setTexture("ColorMap", Textures.paper());
        Mesh globe = new Lathe()
                .through(0.11f, 0.53f, 0)
                .through(0.25f, 0.41f, 0.25f)
                .through(0.28f, 0.27f, 0.5f)
                .through(0.24f, 0.13f, 0.75f)
                .through(0.1f, 0.02f, 1)
                .turn(32, (point, angle, v) -> point);
        lantern.attachChild(new Geometry("paper", globe, paper));
        return lantern;
    }
}
