package io.github.jmeblur.internal.render;

import com.jme3.asset.AssetManager;
import com.jme3.light.LightList;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.NativeObject;
import io.github.jmeblur.internal.Area;
import io.github.jmeblur.internal.Regions;
import io.github.jmeblur.internal.engine.IsolatedMaterial;
import io.github.jmeblur.internal.plan.Belt;
import io.github.jmeblur.internal.plan.BlurPass;
import io.github.jmeblur.internal.plan.BlurPlan;
import io.github.jmeblur.internal.plan.BlurSpec;
import io.github.jmeblur.internal.plan.Grid;
import io.github.jmeblur.internal.plan.Lattice;
import io.github.jmeblur.internal.plan.LinePass;
import io.github.jmeblur.internal.render.BufferPool.Role;
import io.github.jmeblur.internal.settings.BlurSettings;
import org.jspecify.annotations.Nullable;

/**
 * Draws passes into pooled buffers. It leaves cameras and matrices alone, so it may run in the middle of a scene. It
 * does change the frame buffer, the viewport and the clip rectangle.
 */
public final class BlurRenderer {

    private final RenderManager renderManager;
    private final Renderer renderer;
    private final PassMaterial passMaterial;
    private final BeltMesh beltMesh = new BeltMesh();
    private final Geometry quad = new Geometry("JmeBlur pass", new Quad(1, 1));
    private final LightList noLights = new LightList(quad);
    private BufferPool pool = new BufferPool();
    private @Nullable Format format;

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
        if (format == null) {
            format = BufferFormats.intermediate(renderManager);
        }
        return format;
    }

    /** Says which plans the next passes come from, and so which of the 10, 30 and 100-sample shaders they take. */
    public void use(BlurSpec spec) {
        passMaterial.use(spec);
    }

    /** Runs all the passes but the last, and returns the image that the last one reads. */
    public Image runUpToLast(BlurPlan plan, Image input) {
        Image image = input;
        for (int i = 0; i < plan.passes().size() - 1; i++) {
            image = run(plan.passes().get(i), image);
        }
        return image;
    }

    /** Runs a pass into a pooled buffer. */
    public Image run(BlurPass pass, Image source) {
        return cover(target(Role.SCRATCH, pass.target(), source), materialFor(pass, source, 0, 0, null));
    }

    /** Runs a belt of a pass into a pooled buffer. */
    public Image runIn(Belt belt, Role role, BlurPass pass, Image source) {
        RenderTarget target = target(role, pass.target(), source);
        aim(target, belt.isWhole());
        if (isDrawn(belt)) {
            draw(materialFor(pass, source, 0, 0, null), meshOf(belt));
        }
        return target.image();
    }

    /** Runs a streak's pass into a pooled buffer. */
    public Image run(LinePass pass, Image source, @Nullable Grid grid) {
        Lattice to = pass.target();
        RenderTarget target =
                pool.get(Role.SCRATCH, to.x().count(), to.y().count(), format(), ColorSpace.Linear, source);
        return cover(target, materialFor(pass, source, grid, null));
    }

    /** Draws a material over all of a buffer, and returns the buffer's image. */
    public Image cover(RenderTarget target, IsolatedMaterial material) {
        aim(target, true);
        fill(material);
        return target.image();
    }

    /** A pooled buffer for a grid, other than the one that holds the given image. */
    public RenderTarget target(Role role, Grid grid, @Nullable Image busy) {
        return pool.get(role, grid.width(), grid.height(), format(), ColorSpace.Linear, busy);
    }

    /** A buffer of the caller's own, outside the pool. */
    public RenderTarget newTarget(Grid grid) {
        return new RenderTarget(grid.width(), grid.height(), format(), ColorSpace.Linear);
    }

    /** The material for a pass whose source grid starts at a texel of an image. It is good until the next call. */
    public IsolatedMaterial materialFor(
            BlurPass pass, Image source, int left, int bottom, @Nullable BlurSettings look) {
        passMaterial.bind(renderManager, pass, source, left, bottom, look);
        return passMaterial.material();
    }

    /** The material for a streak's pass. The grid is the one that its first pass reads, and null for the others. */
    public IsolatedMaterial materialFor(LinePass pass, Image source, @Nullable Grid grid, @Nullable BlurSettings look) {
        passMaterial.bind(renderManager, pass, source, grid, look);
        return passMaterial.material();
    }

    /** Directs the next draw or copy at a buffer. Only a new one is cleared: passes overwrite all that counts. */
    public void aim(RenderTarget target) {
        aim(target, false);
    }

    /** Even a new buffer needs no clearing if all of it is about to be drawn. */
    private void aim(RenderTarget target, boolean whole) {
        boolean isNew = !whole && !target.isOnGpu();
        target.bind(renderer);
        renderer.setViewPort(0, 0, target.image().getWidth(), target.image().getHeight());
        renderer.clearClipRect();
        if (isNew) {
            // New memory may hold NaN, which even a weight of 0 would spread.
            renderer.clearBuffers(true, true, false);
        }
    }

    /** Covers the viewport with a material. */
    public void fill(IsolatedMaterial material) {
        draw(material, quad);
    }

    /** Covers some regions of a buffer, or all. Clipping gives a whole pass's very pixels, so glass cannot shimmer. */
    public void fill(IsolatedMaterial material, @Nullable Regions regions) {
        if (regions == null || pool.isMiniature()) {
            fill(material);
            return;
        }
        for (int i = 0; i < regions.count(); i++) {
            Area area = regions.get(i);
            renderer.setClipRect(area.left, area.bottom, area.width(), area.height());
            fill(material);
        }
        renderer.clearClipRect();
    }

    /** Covers a belt of the viewport, wherever that lies and whoever's buffer it is in. */
    public void present(IsolatedMaterial material, Belt belt) {
        if (isDrawn(belt)) {
            present(material, meshOf(belt));
        }
    }

    public void present(IsolatedMaterial material, Geometry geometry) {
        material.renderPass(geometry, noLights, renderManager, false);
    }

    public void present(IsolatedMaterial material) {
        present(material, quad);
    }

    public void draw(IsolatedMaterial material, Geometry geometry) {
        material.renderPass(geometry, noLights, renderManager, true);
    }

    /** False until something has been drawn, and again after a restart, which takes the shaders too. */
    public boolean hasDrawn() {
        return quad.getMesh().getBuffer(VertexBuffer.Type.Position).getId() != NativeObject.INVALID_ID;
    }

    /** Returns the pool that was in use. */
    BufferPool swapPool(BufferPool other) {
        BufferPool before = pool;
        pool = other;
        return before;
    }

    /** A rehearsal draws everything, since a later frame may. */
    private boolean isDrawn(Belt belt) {
        return !belt.isEmpty() || pool.isMiniature();
    }

    private Geometry meshOf(Belt belt) {
        return belt.isWhole() || pool.isMiniature() ? quad : beltMesh.of(belt);
    }
}
