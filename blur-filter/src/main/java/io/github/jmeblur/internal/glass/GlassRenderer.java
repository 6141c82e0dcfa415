package io.github.jmeblur.internal.glass;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.DrawState;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.gaussian.BlurPlan;
import io.github.jmeblur.internal.gaussian.BlurPlanner;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gpu.FrameClock;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.LinearImages;
import io.github.jmeblur.internal.gpu.WarmUp;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Draws all the glass of one application. For each piece, or each layer of a group, it leaves the scene's buffer, blurs
 * what has been drawn so far around that glass alone, comes back, and draws the surface. Only materials keep it alive.
 */
final class GlassRenderer {
    /** Every view but a very small one has the same kinds of pass. */
    private static final int REHEARSED_WIDTH = 1920;

    private static final int REHEARSED_HEIGHT = 1080;

    private static final Map<RenderManager, WeakReference<GlassRenderer>> SHARED = new WeakHashMap<>();

    private final RenderManager renderManager;
    private final AssetManager assets;
    private final Map<Camera, BackdropRenderer> backdrops = new WeakHashMap<>();
    private final DrawState state;
    private final Outline outline = new Outline();
    private final ScreenBounds screenBounds = new ScreenBounds();
    private final Regions wanted = new Regions();
    private final BlurredBackdrop blurred = new BlurredBackdrop();
    private final LinearImages dataImages = new LinearImages();
    private final FrameClock clock;
    private final Surface surface;
    private final ForcedTechniques forcedTechniques;
    private final OccluderMask occluders;
    private final TransparentRequeue requeue;
    private final GroupLayers layers;

    private GlassRenderer(RenderManager renderManager, AssetManager assets) {
        this.renderManager = renderManager;
        this.assets = assets;
        surface = new Surface(assets, dataImages);
        forcedTechniques = new ForcedTechniques(assets);
        occluders = new OccluderMask(assets, outline);
        state = new DrawState(renderManager);
        requeue = new TransparentRequeue(renderManager);
        layers = new GroupLayers(state);
        clock = new FrameClock(renderManager, this::endFrame, this::release);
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

    void draw(Glass glass, Material owner, Geometry geometry, boolean rectangle, @Nullable GlassGroup group) {
        String technique = renderManager.getForcedTechnique();
        if ((technique == null && requeue.postpone(geometry)) || !outline.trace(geometry, rectangle)) {
            return;
        }
        RenderState renderState = owner.getAdditionalRenderState();
        if (technique != null) {
            if (owner.getMaterialDef().getTechniqueDefs(technique) != null) {
                outline.draw(
                        forcedTechniques.materialFor(owner, technique, renderManager),
                        glass.settings(),
                        renderState,
                        false,
                        renderManager);
            }
        } else if (isInSight()) {
            clock.run();
            boolean inWorld = geometry.getQueueBucket() != Bucket.Gui;
            boolean shared = !inWorld && group != null && shareBackdrop(geometry, group);
            if (!shared) {
                takeBackdrop(glass, rectangle, inWorld ? renderState : null);
            }
            outline.draw(
                    surface.materialFor(glass.settings(), outline),
                    glass.settings(),
                    renderState,
                    shared,
                    renderManager);
        }
        outline.forget();
    }

    /** Draws what this glass would at any sigma, in the GUI or the world, so that no frame waits for a shader. */
    void warmUp(Glass glass, Material owner, Geometry geometry, boolean rectangle) {
        GpuContext renderer = new GpuContext(assets, renderManager);
        BlurSpec style = glass.settings().spec(REHEARSED_WIDTH, REHEARSED_HEIGHT);
        boolean inWorld = geometry.getQueueBucket() != Bucket.Gui;
        renderer.use(style);
        clock.run();
        state.capture();
        try (WarmUp rehearsal = new WarmUp(renderer)) {
            Image window = rehearsal.standIn(Format.RGBA8);
            outline.trace(geometry, rectangle);
            Image picture = inWorld
                    ? occluders.cutOut(
                            renderer, window, rehearsal.standIn(Format.Depth), new Area().set(0, 0, 1, 1), wanted)
                    : window;
            WarmUp.forEachSigma(sigma -> {
                BlurPlan plan = BlurPlanner.plan(style.withSigma(sigma));
                Image result = renderer.run(plan.last(), renderer.runUpToLast(plan, picture));
                rehearsal.aimPast(state.buffer());
                surface.setBackdrop(blurred.set(result, 0, 0, inWorld), plan.result(), state.view());
                outline.draw(
                        surface.materialFor(glass.settings(), outline),
                        glass.settings(),
                        owner.getAdditionalRenderState(),
                        false,
                        renderManager);
            });
        } finally {
            outline.forget();
        }
    }

    private boolean isInSight() {
        state.capture();
        Area view = state.view();
        return state.hasColour()
                && screenBounds.locate(outline.box(), state.worldViewProjection(), view)
                && screenBounds.clipTo(state.drawable(), view);
    }

    /** With a render state, what is in front of the glass is left out. */
    private void takeBackdrop(Glass glass, boolean rectangle, @Nullable RenderState inWorld) {
        wanted.clear().add().set(screenBounds.read(glass.settings(), rectangle));
        BlurPlan plan = glass.planFor(state);
        if (inWorld != null) {
            occluders.aim(inWorld, state);
        }
        try {
            backdrop().blur(plan, wanted, state, inWorld == null ? null : occluders, blurred);
            surface.setBackdrop(blurred, plan.result(), state.view());
        } finally {
            state.restore();
        }
    }

    /** Returns false if the group does not count this glass among its members. */
    private boolean shareBackdrop(Geometry geometry, GlassGroup group) {
        GroupLayer.Share share = layers.claim(geometry);
        if (share == null) {
            try {
                layers.take(group, geometry.getWorldTranslation().z, backdrop());
            } finally {
                state.restore();
            }
            share = layers.claim(geometry);
        }
        if (share != null) {
            surface.setBackdrop(share.blurred, share.plan.result(), state.view());
        }
        return share != null;
    }

    private void endFrame() {
        layers.closeAll();
        backdrops.forEach((camera, backdrop) -> backdrop.endFrame());
        dataImages.endFrame();
    }

    private void release() {
        layers.closeAll();
        backdrops.values().forEach(BackdropRenderer::release);
        dataImages.releaseAll();
    }

    private BackdropRenderer backdrop() {
        Camera camera = renderManager.getCurrentCamera();
        BackdropRenderer backdrop = backdrops.get(camera);
        if (backdrop == null) {
            backdrop = new BackdropRenderer(assets, renderManager);
            backdrops.put(camera, backdrop);
        }
        return backdrop;
    }
}
