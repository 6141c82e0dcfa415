package io.github.jmeblur.sample.blur;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import io.github.jmeblur.panel.FrostedMaterial;
import io.github.jmeblur.sample.rules.Layout;
import io.github.jmeblur.sample.world.Textures;

/** A wall of glass in the world: a frosted pane and a reeded one. */
public final class GlassWall {
    public static final float HEIGHT = 2.8f;

    private GlassWall() {}

    public static Node build(AssetManager assets) {
        FrostedMaterial frosted = new FrostedMaterial(assets);
        frosted.setSigma(14);
        frosted.setTint(new ColorRGBA(0.45f, 0.7f, 0.8f, 0.04f));
        frosted.setNoise(2);

        FrostedMaterial reeded = frosted.clone();
        reeded.setSigma(3);
        reeded.setNormalMap(Textures.reed());
        reeded.setNormalScale(new Vector2f(14, 1));
        reeded.setRefraction(36);
        reeded.setDispersion(0.08f);

        Vector2f from = Layout.GLASS_WALL.from();
        float width = from.distance(Layout.GLASS_WALL.to()) / 2;
        Box pane = new Box(width / 2, HEIGHT / 2, 0.03f);
        Node wall = new Node("glass wall");
        wall.attachChild(new Geometry("reeded pane", pane, reeded));
        wall.attachChild(new Geometry("frosted pane", pane, frosted).move(width, 0, 0));
        // This bucket is drawn after the shadows, which can then be seen through the glass.
        wall.setQueueBucket(Bucket.Translucent);
        wall.setLocalTranslation(from.x + width / 2, HEIGHT / 2, from.y);
        return wall;
    }
}
