package io.github.jmeblur.internal.gpu;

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
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.IsolatedMaterial;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.focus.Isoband;
import io.github.jmeblur.internal.focus.IsobandMesh;
import io.github.jmeblur.internal.gaussian.BlurPasses;
import io.github.jmeblur.internal.gaussian.BlurPlan;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gaussian.BlurStep;
import io.github.jmeblur.internal.gaussian.Grid;
import io.github.jmeblur.internal.gaussian.StreakGrid;
import io.github.jmeblur.internal.gaussian.StreakStep;
import io.github.jmeblur.internal.gpu.BufferPool.Role;
import io.github.jmeblur.internal.settings.BlurSettings;
import org.jspecify.annotations.Nullable;

/**
 * Draws passes into pooled buffers. It leaves cameras and matrices alone, so it may run in the middle of a scene. It
 * does change the frame buffer, the viewport and the clip rectangle.
 */
public final class GpuContext {

    private final RenderManager renderManager;
    private final Renderer renderer;
    private final BlurPasses passMaterial;
    private final IsobandMesh beltMesh = new IsobandMesh();
    private final Geometry quad = new Geometry("JmeBlur pass", new Quad(1, 1));
    private final LightList noLights = new LightList(quad);
    private BufferPool pool = new BufferPool();
    private @Nullable Format format;

    public GpuContext(AssetManager assets, RenderManager renderManager) {
        this.renderManager = renderManager;
        this.renderer = renderManager.getRenderer();
        this.passMaterial = new BlurPasses(assets);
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

    /** Replaces the usual format of the buffers between passes. */
    public void useFormat(Format newFormat) {
        format = newFormat;
        passMaterial.material().setBoolean("WholeFloats", newFormat == Format.RGBA32F);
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
    public Image run(BlurStep pass, Image source) {
        Image result = aim(Role.SCRATCH, pass.target(), source, true);
        fill(materialFor(pass, source, 0, 0, null));
        return result;
    }

    /** Runs a band of a pass into a pooled buffer. */
    public Image runIn(Isoband band, Role role, BlurStep pass, Image source) {
        Image result = aim(role, pass.target(), source, band.isWhole());
        if (isDrawn(band)) {
            draw(materialFor(pass, source, 0, 0, null), meshOf(band));
        }
        return result;
    }

    /** Runs some regions of a pass into a pooled buffer. Its source grid starts at the given texel. */
    public Image runIn(Regions regions, BlurStep pass, Image source, int left, int bottom) {
        Image result = aim(Role.SCRATCH, pass.target(), source, false);
        fill(materialFor(pass, source, left, bottom, null), regions);
        return result;
    }

    /** Runs a streak's pass into the corner of a pooled buffer. */
    public Image run(StreakStep pass, Image source, @Nullable Grid grid) {
        StreakGrid to = pass.target();
        RenderTarget target =
                pool.atLeast(Role.SCRATCH, 0, to.x().count(), to.y().count(), format(), source);
        // One more row and column where there is room, for bilinear samples on the border to read.
        int width = Math.min(to.x().count() + 1, target.image().getWidth());
        int height = Math.min(to.y().count() + 1, target.image().getHeight());
        aimAtCorner(target, width, height, true);
        passMaterial.bind(renderManager, pass, source, grid, null);
        passMaterial.mapTo(pass, source, width, height);
        fill(passMaterial.material());
        return target.image();
    }

    /** Draws a material over all of a buffer, and returns the buffer's image. */
    public Image cover(RenderTarget target, IsolatedMaterial material) {
        aim(target, true);
        fill(material);
        return target.image();
    }

    /** A buffer of the caller's own, outside the pool. */
    public RenderTarget newTarget(Grid grid) {
        return new RenderTarget(grid.width(), grid.height(), format(), ColorSpace.Linear);
    }

    /** The material for a pass whose source grid starts at a texel of an image. It is good until the next call. */
    public IsolatedMaterial materialFor(
            BlurStep pass, Image source, int left, int bottom, @Nullable BlurSettings look) {
        passMaterial.bind(renderManager, pass, source, left, bottom, look);
        return passMaterial.material();
    }

    /** The material for a streak's pass. The grid is the one that its first pass reads, and null for the others. */
    public IsolatedMaterial materialFor(
            StreakStep pass, Image source, @Nullable Grid grid, @Nullable BlurSettings look) {
        passMaterial.bind(renderManager, pass, source, grid, look);
        passMaterial.mapTo(
                pass, source, pass.target().x().count(), pass.target().y().count());
        return passMaterial.material();
    }

    /** Directs the next draw or copy at a buffer. Only a new one is cleared: passes overwrite all that counts. */
    public void aim(RenderTarget target) {
        aim(target, false);
    }

    /** Aims with a viewport other than the whole buffer. It may overhang. */
    public void aimAtPart(RenderTarget target, int left, int bottom, int width, int height) {
        aim(target);
        renderer.setViewPort(left, bottom, width, height);
    }

    /** Aims at a pooled buffer for a grid, other than the busy one, and returns its image. */
    private Image aim(Role role, Grid grid, Image busy, boolean whole) {
        RenderTarget target = passMaterial.mayLieInCorner(grid)
                ? pool.atLeast(role, 0, grid.width(), grid.height(), format(), busy)
                : pool.get(role, grid.width(), grid.height(), format(), ColorSpace.Linear, busy);
        aimAtCorner(target, grid.width(), grid.height(), whole);
        return target.image();
    }

    private void aimAtCorner(RenderTarget target, int width, int height, boolean whole) {
        Image image = target.image();
        aim(target, whole && width >= image.getWidth() && height >= image.getHeight());
        renderer.setViewPort(0, 0, Math.min(width, image.getWidth()), Math.min(height, image.getHeight()));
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

    /** Covers a band of the viewport, wherever that lies and whoever's buffer it is in. */
    public void present(IsolatedMaterial material, Isoband band) {
        if (isDrawn(band)) {
            present(material, meshOf(band));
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

    void assumeCorners(boolean assumed) {
        passMaterial.assumeCorners(assumed);
    }

    /** Returns the pool that was in use. */
    BufferPool swapPool(BufferPool other) {
        BufferPool before = pool;
        pool = other;
        return before;
    }

    /** A rehearsal draws everything, since a later frame may. */
    private boolean isDrawn(Isoband band) {
        return !band.isEmpty() || pool.isMiniature();
    }

    private Geometry meshOf(Isoband band) {
        return band.isWhole() || pool.isMiniature() ? quad : beltMesh.of(band);
    }
}
