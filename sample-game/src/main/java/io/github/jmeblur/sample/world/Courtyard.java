package io.github.jmeblur.sample.world;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Node;
import io.github.jmeblur.sample.blur.GlassWall;
import io.github.jmeblur.sample.rules.Layout;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The buildings, the fountain, the trees and the lamps. */
public final class Courtyard {
    private static final float EDGE = Layout.HALF_SIZE;

    private final Builder build;
    private final Material brick;
    private final Material stone;
    private final Material roof;
    private final Material leaves;
    private final Material timber;
    private final Material iron;
    private final Material window;
    private final List<Material> bulbs;

    private Courtyard(AssetManager assets) {
        build = new Builder(assets);
        brick = build.lit(Textures.brick());
        stone = build.lit(Textures.stone());
        roof = build.lit(Textures.roof());
        leaves = build.lit(Textures.leaves());
        timber = build.lit(Textures.planks());
        iron = build.lit(Textures.iron());
        window = build.glowing(Paint.linear(0xFFB558));
        bulbs = IntStream.of(0xFF5038, 0xFFA038, 0x3890FF)
                .mapToObj(rgb -> build.glowing(Paint.linear(rgb).mult(20)))
                .toList();
    }

    public static Node build(AssetManager assets) {
        return new Courtyard(assets).assemble();
    }

    private Node assemble() {
        Node scenery = new Node("courtyard");
        build.block(build.lit(Textures.paving()), 0, -1, 0, 2 * EDGE + 2, 1, 2 * EDGE + 2);
        scenery.attachChild(build.merge(ShadowMode.Receive));
        walls();
        hall();
        fountain();
        trees();
        glassFrame();
        scenery.attachChild(build.merge(ShadowMode.Cast));
        windows();
        meadow();
        wood();
        IntStream.of(-10, -2, 6).forEach(this::stringOfLamps);
        scenery.attachChild(build.merge(ShadowMode.Off));
        return scenery;
    }

    /** Four strips round the court, so that nothing is drawn under the paving. */
    private void meadow() {
        float reach = 90;
        float middle = EDGE + 1 + reach / 2;
        for (int side = -1; side <= 1; side += 2) {
            build.block(leaves, side * middle, -1, 0, reach, 1, 2 * EDGE + 2);
            build.block(leaves, 0, -1, side * middle, 2 * middle + reach, 1, reach);
        }
    }

    private void walls() {
        build.block(brick, 0, 0, EDGE + 0.5f, 2 * EDGE, 4, 1);
        build.block(stone, 0, 4, EDGE + 0.5f, 2 * EDGE, 0.3f, 1.3f);
        for (int side = -1; side <= 1; side += 2) {
            build.block(brick, side * (EDGE + 0.5f), 0, 0, 1, 4, 2 * EDGE + 2);
            build.block(stone, side * 13, 3.6f, 0, 0.9f, 0.45f, 2 * EDGE);
            build.block(roof, side * 14.9f, 4.35f, 0, 4.8f, 0.15f, 2 * EDGE + 2).rotate(0, 0, side * 0.2f);
        }
        for (Vector2f pillar : Layout.PILLARS) {
            build.block(stone, pillar.x, 0, pillar.y, 0.85f, 0.35f, 0.85f);
            build.column(stone, pillar.x, 0.35f, pillar.y, 0.33f, 0.27f, 3);
            build.block(stone, pillar.x, 3.35f, pillar.y, 0.8f, 0.25f, 0.8f);
        }
    }

    private void hall() {
        build.block(brick, 0, 0, -EDGE - 3, 2 * EDGE + 2, 7, 6);
        build.block(stone, 0, 3.5f, -EDGE, 2 * EDGE, 0.25f, 0.3f);
        build.block(stone, 0, 6.8f, -EDGE, 2 * EDGE, 0.35f, 0.6f);
        build.block(roof, 0, 5, -EDGE - 3, 2 * EDGE, 4.2f, 4.2f).rotate(FastMath.QUARTER_PI, 0, 0);
        build.block(stone, 0, 0, -EDGE - 2.1f, 5, 12, 4.5f);
        build.column(roof, 0, 12, -EDGE - 2.1f, 3.7f, 0.02f, 4.5f);
        door(-EDGE + 0.15f);
        for (int side = -1; side <= 1; side += 2) {
            build.column(stone, side * (EDGE + 1), 0, -EDGE - 2, 2.6f, 2.5f, 10);
            build.column(roof, side * (EDGE + 1), 10, -EDGE - 2, 3.2f, 0.02f, 4);
        }
    }

    private void door(float z) {
        build.block(timber, 0, 0, z, 2.2f, 3, 0.1f);
        build.block(stone, 0, 3, z, 3, 0.4f, 0.5f);
        for (int side = -1; side <= 1; side += 2) {
            build.block(stone, side * 1.25f, 0, z, 0.3f, 3, 0.4f);
            build.block(iron, side * 0.6f, 0.6f, z, 1, 0.1f, 0.14f);
            build.block(iron, side * 0.6f, 2.3f, z, 1, 0.1f, 0.14f);
            build.block(window, side * 1.85f, 2.1f, z + 0.1f, 0.22f, 0.34f, 0.22f);
            build.column(iron, side * 1.85f, 2.44f, z + 0.1f, 0.22f, 0.02f, 0.18f);
        }
    }

    private void fountain() {
        float radius = Layout.FOUNTAIN.radius();
        Material water = build.lit(Textures.water());
        build.column(stone, 0, 0, 0, radius, radius, 0.55f);
        build.column(water, 0, 0.5f, 0, radius - 0.3f, radius - 0.3f, 0.07f);
        build.column(stone, 0, 0.5f, 0, 0.45f, 0.25f, 1.1f);
        build.column(stone, 0, 1.6f, 0, 0.3f, 1.2f, 0.4f);
        build.column(stone, 0, 2, 0, 0.2f, 0.12f, 0.8f);
        build.column(water, 0, 1.96f, 0, 1.05f, 1.05f, 0.05f);
        build.column(stone, 0, 2.7f, 0, 0.12f, 0.55f, 0.2f);
        build.ball(stone, 0, 2.88f, 0, 0.17f);
    }

    private void trees() {
        for (Vector2f tree : Layout.TREES) {
            build.column(brick, tree.x, 0, tree.y, 0.8f, 0.9f, 0.5f);
            build.column(timber, tree.x, 0.5f, tree.y, 0.16f, 0.1f, 1.2f);
            crown(tree.x, 1.3f, tree.y, 1);
        }
    }

    /** Firs all round the court, which hide the meadow's far edge. */
    private void wood() {
        for (int i = 0; i < 110; i++) {
            float angle = 2.4f * i;
            float distance = 33 + 30 * Paint.random(i, 0);
            crown(distance * FastMath.cos(angle), 0, distance * FastMath.sin(angle), 1.7f + Paint.random(i, 1));
        }
    }

    private void crown(float x, float y, float z, float size) {
        for (int tier = 0; tier < 4; tier++) {
            build.column(leaves, x, y + 0.85f * tier * size, z, (1.45f - 0.28f * tier) * size, 0.02f, 1.7f * size);
        }
    }

    private void glassFrame() {
        Vector2f from = Layout.GLASS_WALL.from();
        Vector2f to = Layout.GLASS_WALL.to();
        Stream.of(from, from.add(to).divide(2), to)
                .forEach(post -> build.block(iron, post.x, 0, post.y, 0.12f, GlassWall.HEIGHT, 0.12f));
        for (float y : new float[] {0, GlassWall.HEIGHT}) {
            build.block(iron, (from.x + to.x) / 2, y, from.y, from.distance(to) + 0.12f, 0.1f, 0.12f);
        }
    }

    private void windows() {
        for (float x : new float[] {-10.5f, -7.5f, -4.5f, 4.5f, 7.5f, 10.5f}) {
            window(x, 1.2f, -EDGE);
            window(x, 4.5f, -EDGE);
        }
        window(0, 5, -EDGE + 0.15f);
        window(0, 8.8f, -EDGE + 0.15f);
    }

    private void window(float x, float y, float z) {
        build.block(iron, x, y - 0.08f, z, 1.26f, 1.76f, 0.1f);
        for (int pane = 0; pane < 4; pane++) {
            int row = pane / 2;
            build.block(window, x + (pane % 2 - 0.5f) * 0.58f, y + row * 0.84f, z, 0.5f, 0.76f, 0.14f);
        }
    }

    private void stringOfLamps(int z) {
        int spans = 26;
        for (int i = 0; i < spans; i++) {
            float x = i + 0.5f - spans / 2f;
            float y = 3.3f + 0.0045f * x * x;
            build.block(iron, x, y, z, 1.02f, 0.02f, 0.02f).rotate(0, 0, 0.009f * x);
            build.ball(bulbs.get(i % bulbs.size()), x, y - 0.15f, z, 0.045f);
        }
    }
}
