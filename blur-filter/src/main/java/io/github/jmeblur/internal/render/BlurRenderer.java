package io.github.jmeblur.internal.render;

import com.jme3.asset.AssetManager;
import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import io.github.jmeblur.internal.plan.BlurPass;
import io.github.jmeblur.internal.plan.BlurPlan;
import io.github.jmeblur.internal.plan.Grid;
import io.github.jmeblur.internal.render.BufferPool.Role;
import org.jspecify.annotations.Nullable;

/**
 * Draws passes into pooled buffers. It leaves cameras and matrices alone, so it may run in the middle of a scene. It
 * does change the frame buffer, the viewport and the clip rectangle.
 */
public final class BlurRenderer {
    private final RenderManager renderManager;
    private final Renderer renderer;
    private final PassMaterial passMaterial;
    private final BufferPool pool = new BufferPool();
    private final Geometry quad = new Geometry("JmeBlur pass", new Quad(1, 1));
    private final LightList noLights = new LightList(quad);

    public BlurRenderer(AssetManager assets, RenderManager renderManager) {
        this.renderManager = renderManager;
        this.renderer = renderManager.getRenderer();
        this.passMaterial = new PassMaterial(assets);
        quad.updateGeometricState();
    }

    public RenderManager renderManager() {
        return renderManager;
    }

    public BufferPool pool() {
        return pool;
    }

    public Format format() {
        return BufferFormats.intermediate(renderer);
    }

    /** Runs from one pass up to the last but one, and returns the image that the last one reads. */
    public Image runUpToLast(BlurPlan plan, int first, Image input) {
        Image image = input;
        for (int i = first; i < plan.passes().size() - 1; i++) {
            image = run(plan.passes().get(i), image, 0, 0, null);
        }
        return image;
    }

    /** Runs a pass into a scratch buffer, or only its clip area, from a grid that starts at a texel of the source. */
    public Image run(BlurPass pass, Image source, int left, int bottom, @Nullable Area clip) {
        return run(Role.SCRATCH, pass, source, left, bottom, clip);
    }

    /** Runs a pass into a buffer that the scratch passes after it leave alone. */
    public Image runShared(BlurPass pass, Image source) {
        return run(Role.SHARED, pass, source, 0, 0, null);
    }

    private Image run(Role role, BlurPass pass, Image source, int left, int bottom, @Nullable Area clip) {
        Grid grid = pass.target();
        RenderTarget target = pool.get(role, grid.width(), grid.height(), format(), ColorSpace.Linear, source);
        aim(target, clip);
        draw(pass, source, left, bottom);
        return target.image();
    }

    /** Runs a pass into a buffer of the caller's, with its bottom left corner at the given texel. */
    public void runInto(BlurPass pass, Image source, RenderTarget target, int x, int y) {
        aim(target, null);
        renderer.setViewPort(x, y, pass.target().width(), pass.target().height());
        draw(pass, source, 0, 0);
    }

    /** Directs the next draw or copy at a buffer. Only a new one is cleared: passes overwrite all that counts. */
    public void aim(RenderTarget target, @Nullable Area clip) {
        FrameBuffer buffer = target.frameBuffer();
        boolean isNew = !target.isOnGpu();
        renderer.setFrameBuffer(buffer);
        renderer.setViewPort(0, 0, buffer.getWidth(), buffer.getHeight());
        if (isNew) {
            // New memory may hold NaN, which even a weight of 0 would spread.
            renderer.clearClipRect();
            renderer.clearBuffers(true, true, false);
        }
        if (clip == null) {
            renderer.clearClipRect();
        } else {
            renderer.setClipRect(clip.left, clip.bottom, clip.width(), clip.height());
        }
    }

    /** Covers the viewport with a material. */
    public void fill(Material material) {
        draw(material, quad);
    }

    public void draw(Material material, Geometry geometry) {
        // A state forced on the scene, wireframe for one, is not meant for our buffers.
        RenderState forced = renderManager.getForcedRenderState();
        renderManager.setForcedRenderState(null);
        try {
            material.render(geometry, noLights, renderManager);
        } finally {
            renderManager.setForcedRenderState(forced);
        }
    }

    /** Compiles a pass's shader now, so that it does not hold up the frame that first draws it. */
    public void preload(BlurPass pass) {
        passMaterial.select(renderManager, pass);
        preload(passMaterial.material());
    }

    /** Compiles the shaders that {@link #runUpToLast} needs. */
    public void preloadUpToLast(BlurPlan plan) {
        plan.passes().subList(0, plan.passes().size() - 1).forEach(this::preload);
    }

    public void preload(Material material) {
        material.preload(renderManager, quad);
    }

    private void draw(BlurPass pass, Image source, int left, int bottom) {
        passMaterial.bind(renderManager, pass, source, left, bottom);
        fill(passMaterial.material());
    }
}
