package io.github.jmeblur.sample.world;

import com.jme3.asset.AssetManager;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.material.TechniqueDef;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Sphere;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.shadow.EdgeFilteringMode;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.nio.FloatBuffer;

/** The sky, and the low sun and its shadows. */
public final class Dusk {
    private Dusk() {}

    public static void add(AssetManager assets, RenderManager renderManager, ViewPort viewPort, Node scene) {
        DirectionalLight sun = new DirectionalLight(
                new Vector3f(0.75f, -0.48f, -0.42f).normalize(), new ColorRGBA(0.95f, 0.52f, 0.28f, 1));
        scene.addLight(sun);
        scene.addLight(new AmbientLight(new ColorRGBA(0.2f, 0.19f, 0.36f, 1)));
        scene.attachChild(sky(assets));
        renderManager.setPreferredLightMode(TechniqueDef.LightMode.SinglePass);

        DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(assets, 1024, 1);
        shadows.setLight(sun);
        shadows.setShadowIntensity(0.55f);
        shadows.setEdgeFilteringMode(EdgeFilteringMode.Bilinear);
        shadows.setShadowZExtend(34);
        viewPort.addProcessor(shadows);
    }

    private static Geometry sky(AssetManager assets) {
        Sphere dome = new Sphere(24, 32, 100, true, true);
        FloatBuffer positions = dome.getFloatBuffer(VertexBuffer.Type.Position);
        FloatBuffer coordinates = dome.getFloatBuffer(VertexBuffer.Type.TexCoord);
        // The texture spans the upper half only. A sphere's poles lie on its z axis.
        for (int i = 0; i < dome.getVertexCount(); i++) {
            coordinates.put(2 * i + 1, FastMath.asin(positions.get(3 * i + 2) / 100) / FastMath.HALF_PI);
        }
        Material material = Builder.glowing(assets, ColorRGBA.White);
        Texture2D picture = Textures.sky();
        picture.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
        material.setTexture("ColorMap", picture);
        Geometry sky = new Geometry("sky", dome, material);
        sky.rotate(-FastMath.HALF_PI, 0, 0);
        sky.setQueueBucket(Bucket.Sky);
        return sky;
    }
}
