package io.github.jmeblur.internal.glass;

import com.jme3.asset.AssetManager;
import com.jme3.material.RenderState;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.plan.BlurPlan;
import io.github.jmeblur.internal.render.Area;
import io.github.jmeblur.internal.render.BlurRenderer;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Draws all the glass of one application. For each piece it leaves the scene's buffer, blurs what has been drawn so far
 * around that piece alone, comes back, and draws the surface. Only materials keep it alive, so its buffers go when the
 * last one is collected.
 */
final class GlassRenderer {
    private static final Map<RenderManager, WeakReference<GlassRenderer>> SHARED = new WeakHashMap<>();

    private final RenderManager renderManager;
    private final AssetManager assets;
    private final Map<Camera, Backdrop> backdrops = new WeakHashMap<>();
    private final DrawState state = new DrawState();
    private final Footprint footprint = new Footprint();
    private final Surface surface;
    private final Occluders occluders;

    private GlassRenderer(RenderManager renderManager, AssetManager assets) {
        this.renderManager = renderManager;
        this.assets = assets;
        surface = new Surface(assets);
        occluders = new Occluders(assets);
    }

    static synchronized GlassRenderer of(RenderManager renderManager, AssetManager assets) {
        WeakReference<GlassRenderer> known = SHARED.get(renderManager);
        GlassRenderer renderer = known == null ? null : known.get();
        if (renderer == null) {
            renderer = new GlassRenderer(renderManager, assets);
            SHARED.put(renderManager, new WeakReference<>(renderer));
        }
        return renderer;
    }

    boolean belongsTo(RenderManager other) {
        return renderManager.equals(other);
    }

    void draw(Glass glass, RenderState renderState, Geometry geometry, boolean rectangle) {
        state.capture(renderManager);
        Area view = state.view();
        if (!state.hasColour() || !footprint.locate(geometry, state)) {
            return;
        }
        BlurPlan plan = glass.planFor(view.width(), view.height());
        Backdrop backdrop = backdrop();
        Geometry drawn = surface.shape(geometry, rectangle, glass.settings());
        boolean inWorld =
                geometry.getQueueBucket() != Bucket.Gui && Occluders.canBeFound(state, renderManager.getRenderer());
        Image blurred;
        try {
            Area needed = backdrop.prepare(plan, footprint.pixels(), view);
            Image picture = backdrop.colour(state);
            if (inWorld) {
                occluders.aim(geometry, surface.stretch(), renderState, state);
                blurred = backdrop.blur(
                        plan,
                        occluders.cutOut(backdrop.renderer(), picture, backdrop.depth(state), view, needed, drawn),
                        0,
                        0);
            } else {
                blurred = backdrop.blur(plan, picture, view.left, view.bottom);
            }
        } finally {
            state.restore(renderManager.getRenderer());
        }
        surface.setBackdrop(blurred, plan.result(), view, inWorld);
        surface.draw(drawn, renderState, renderManager);
    }

    private Backdrop backdrop() {
        Camera camera = renderManager.getCurrentCamera();
        Backdrop backdrop = backdrops.get(camera);
        if (backdrop == null) {
            backdrop = new Backdrop(new BlurRenderer(assets, renderManager));
            backdrops.put(camera, backdrop);
        }
        return backdrop;
    }
}
