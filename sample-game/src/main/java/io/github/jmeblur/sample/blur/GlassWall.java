package io.github.jmeblur.sample.blur;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import io.github.jmeblur.panel.FrostedMaterial;
import io.github.jmeblur.sample.rules.Layout;

/** A pane of frosted glass in the world. */
public final class GlassWall {
    public static final float HEIGHT = 2.8f;

    private GlassWall() {}

    public static Geometry build(AssetManager assets) {
        FrostedMaterial glass = new FrostedMaterial(assets);
        glass.setSigma(14);
        glass.setTint(new ColorRGBA(0.45f, 0.7f, 0.8f, 0.04f));
        glass.setNoise(2);

        Vector2f from = Layout.GLASS_WALL.from();
        Vector2f to = Layout.GLASS_WALL.to();
        Geometry wall = new Geometry("glass wall", new Box(from.distance(to) / 2, HEIGHT / 2, 0.03f), glass);
        wall.setQueueBucket(Bucket.Transparent);
        wall.setLocalTranslation((from.x + to.x) / 2, HEIGHT / 2, from.y);
        return wall;
    }
}
