package io.github.jmeblur.benchmark;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.post.Filter;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.util.ArrayList;
import java.util.List;

/** A filter of plain draws, each into a smaller or larger buffer, with no depth and no clearing: a peer at its best. */
abstract class ChainFilter extends Filter {
    private final List<Step> steps = new ArrayList<>();
    private final Geometry quad = new Geometry("pass", new Quad(1, 1));
    private final Texture2D input = new Texture2D();

    private record Step(Material material, FrameBuffer target) {}

    /** Adds the steps from the input on, and returns the material for the last pass. */
    abstract Material build(AssetManager assets, Texture2D source, int width, int height);

    /** Adds a draw into a new half-float buffer, and returns its texture. */
    final Texture2D step(Material drawn, int width, int height) {
        Texture2D texture = new Texture2D(width, height, Format.RGBA16F);
        smooth(texture);
        FrameBuffer target = new FrameBuffer(width, height, 1);
        target.addColorTarget(FrameBufferTarget.newTarget(texture));
        steps.add(new Step(drawn, target));
        return texture;
    }

    /** One kind of pass from Peers.j3md, whose samples are this many source texels apart. */
    static Material pass(AssetManager assets, int kind, Texture2D source, double texels) {
        Material pass = new Material(assets, "Benchmark/Peers.j3md");
        pass.setInt("Kind", kind);
        pass.setTexture("Source", source);
        Image image = source.getImage();
        pass.setVector2("Step", new Vector2f((float) texels / image.getWidth(), (float) texels / image.getHeight()));
        return pass;
    }

    @Override
    protected final void initFilter(AssetManager assets, RenderManager renderManager, ViewPort viewPort, int w, int h) {
        smooth(input);
        input.setImage(processor.getFilterTexture().getImage());
        quad.updateGeometricState();
        steps.clear();
        material = build(assets, input, w, h);
    }

    @Override
    protected final void postFrame(
            RenderManager renderManager, ViewPort viewPort, FrameBuffer previous, FrameBuffer scene) {
        for (Step step : steps) {
            renderManager.getRenderer().setFrameBuffer(step.target);
            renderManager.getRenderer().clearClipRect();
            step.material.render(quad, renderManager);
        }
        renderManager.getCurrentCamera().onViewPortChange();
    }

    @Override
    protected final Material getMaterial() {
        return material;
    }

    @Override
    protected final boolean isRequiresSceneTexture() {
        return false;
    }

    private static void smooth(Texture2D texture) {
        texture.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
        texture.setMagFilter(Texture.MagFilter.Bilinear);
    }
}
