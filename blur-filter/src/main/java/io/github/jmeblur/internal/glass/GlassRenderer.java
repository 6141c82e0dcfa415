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
import io.github.jmeblur.internal.Area;
import io.github.jmeblur.internal.Regions;
import io.github.jmeblur.internal.engine.DrawState;
import io.github.jmeblur.internal.plan.BlurPlan;
import io.github.jmeblur.internal.plan.BlurSpec;
import io.github.jmeblur.internal.plan.Planner;
import io.github.jmeblur.internal.render.BlurRenderer;
import io.github.jmeblur.internal.render.DataImages;
import io.github.jmeblur.internal.render.FrameClock;
import io.github.jmeblur.internal.render.Rehearsal;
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
    private final Map<Camera, Backdrop> backdrops = new WeakHashMap<>();
    private final DrawState state;
    private final Outline outline = new Outline();
    private final Footprint footprint = new Footprint();
    private final Regions wanted = new Regions();
    private final Blurred blurred = new Blurred();
    private final DataImages dataImages = new DataImages();
    private final FrameClock clock;
    private final Surface surface;
    private final SidePasses sidePasses;
    private final Occluders occluders;
    private final Latecomers latecomers;
    private final Layers layers;

    private GlassRenderer(RenderManager renderManager, AssetManager assets) {
        this.renderManager = renderManager;
        this.assets = assets;
        surface = new Surface(assets, dataImages);
        sidePasses = new SidePasses(assets);
        occluders = new Occluders(assets, outline);
        state = new DrawState(renderManager);
        latecomers = new Latecomers(renderManager);
        layers = new Layers(state);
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

    void draw(Glass glass, Material owner, Geometry geometry, boolean rectangle, @Nullable Group group) {
        String technique = renderManager.getForcedTechnique();
        if ((technique == null && latecomers.postpone(geometry)) || !outline.trace(geometry, rectangle)) {
            return;
        }
        RenderState renderState = owner.getAdditionalRenderState();
        if (technique != null) {
            if (owner.getMaterialDef().getTechniqueDefs(technique) != null) {
                outline.draw(
                        sidePasses.materialFor(owner, technique, renderManager),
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
    void rehearse(Glass glass, Material owner, Geometry geometry, boolean rectangle) {
        BlurRenderer renderer = new BlurRenderer(assets, renderManager);
        BlurSpec style = glass.settings().spec(REHEARSED_WIDTH, REHEARSED_HEIGHT);
        boolean inWorld = geometry.getQueueBucket() != Bucket.Gui;
        renderer.use(style);
        clock.run();
        state.capture();
        try (Rehearsal rehearsal = new Rehearsal(renderer)) {
            Image window = rehearsal.standIn(Format.RGBA8);
            outline.trace(geometry, rectangle);
            Image picture = inWorld
                    ? occluders.cutOut(
                            renderer, window, rehearsal.standIn(Format.Depth), new Area().set(0, 0, 1, 1), wanted)
                    : window;
            Rehearsal.forEachSigma(sigma -> {
                BlurPlan plan = Planner.plan(style.withSigma(sigma));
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
                && footprint.locate(outline.box(), state.worldViewProjection(), view)
                && footprint.clipTo(state.drawable(), view);
    }

    /** With a render state, what is in front of the glass is left out. */
    private void takeBackdrop(Glass glass, boolean rectangle, @Nullable RenderState inWorld) {
        wanted.clear().add().set(footprint.read(glass.settings(), rectangle));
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
    private boolean shareBackdrop(Geometry geometry, Group group) {
        Layer.Share share = layers.claim(geometry);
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
        backdrops.values().forEach(Backdrop::release);
        dataImages.releaseAll();
    }

    private Backdrop backdrop() {
        Camera camera = renderManager.getCurrentCamera();
        Backdrop backdrop = backdrops.get(camera);
        if (backdrop == null) {
            backdrop = new Backdrop(assets, renderManager);
            backdrops.put(camera, backdrop);
        }
        return backdrop;
    }
}
