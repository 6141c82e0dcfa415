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
import io.github.jmeblur.internal.gaussian.BlurPasses;
import io.github.jmeblur.internal.gaussian.BlurPlan;
import io.github.jmeblur.internal.gaussian.BlurPlanner;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gaussian.BlurStep;
import io.github.jmeblur.internal.gpu.FrameClock;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Target;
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
    private static final int WARM_UP_WIDTH = 1920;

    private static final int WARM_UP_HEIGHT = 1080;

    private static final Map<RenderManager, WeakReference<GlassRenderer>> SHARED = new WeakHashMap<>();

    private final RenderManager renderManager;

    /** For all but the blurs, which each camera draws into buffers of its own. */
    private final GpuContext gpu;

    private final Map<Camera, BackdropRenderer> backdrops = new WeakHashMap<>();
    private final DrawState state;
    private final MeshBoundsCache meshBounds = new MeshBoundsCache();
    private final Outline outline = new Outline(meshBounds);
    private final BucketRun run = new BucketRun();
    private final ScreenBounds screenBounds = new ScreenBounds();
    private final Regions wanted = new Regions();
    private final BlurredBackdrop blurred = new BlurredBackdrop();
    private final FrameClock clock;
    private final Surface surface;
    private final ForcedTechniques forcedTechniques;
    private final OccluderMask occluders;
    private final TransparentRequeue requeue;
    private final GroupLayers layers;

    private GlassRenderer(RenderManager renderManager, AssetManager assets) {
        this.renderManager = renderManager;
        gpu = new GpuContext(assets, renderManager);
        surface = new Surface(gpu);
        forcedTechniques = new ForcedTechniques(gpu);
        occluders = new OccluderMask(gpu, outline);
        state = new DrawState(renderManager);
        requeue = new TransparentRequeue(renderManager);
        layers = new GroupLayers(state, meshBounds, gpu.sizeLimit());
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
        GlassSettings settings = glass.settings();
        RenderState renderState = owner.getAdditionalRenderState();
        if (technique != null) {
            if (owner.getMaterialDef().getTechniqueDefs(technique) != null) {
                outline.applyTo(forcedTechniques.passFor(owner, technique), settings, renderState, false)
                        .draw(Target.CURRENT);
            }
        } else if (isInSight()) {
            clock.run();
            if (run.startsWith(geometry, renderManager.getCurrentCamera())) {
                backdrop().recheckGamma();
            }
            boolean inWorld = geometry.getQueueBucket() != Bucket.Gui;
            boolean shared = !inWorld && group != null && shareBackdrop(geometry, group);
            if (!shared) {
                takeBackdrop(glass, rectangle, inWorld ? renderState : null);
            }
            outline.applyTo(surface.passFor(settings, outline), settings, renderState, shared)
                    .draw(Target.CURRENT);
        }
        outline.forget();
    }

    /** Draws what this glass would at any sigma, in the GUI or the world, so that no frame waits for a shader. */
    void warmUp(Glass glass, Material owner, Geometry geometry, boolean rectangle) {
        GlassSettings settings = glass.settings();
        BlurSpec spec = settings.spec(WARM_UP_WIDTH, WARM_UP_HEIGHT, gpu.sizeLimit());
        BlurPasses blurs = new BlurPasses(gpu);
        blurs.use(spec);
        boolean inWorld = geometry.getQueueBucket() != Bucket.Gui;
        clock.run();
        state.capture();
        try (WarmUp warmUp = new WarmUp(gpu, state.buffer())) {
            outline.trace(geometry, rectangle);
            Image window = warmUp.standIn(Format.RGBA8);
            Image picture = inWorld
                    ? occluders.draw(gpu, window, warmUp.standIn(Format.Depth), new Area().set(0, 0, 1, 1), null)
                    : window;
            for (double sigma : BlurPlanner.warmUpSigmas()) {
                BlurPlan plan = BlurPlanner.plan(spec.withSigma(sigma));
                Image image = picture;
                for (BlurStep step : plan.passes()) {
                    image = blurs.draw(step, image);
                }
                surface.setBackdrop(blurred.set(image, 0, 0, inWorld), plan.result(), state.view());
                outline.applyTo(surface.passFor(settings, outline), settings, owner.getAdditionalRenderState(), false)
                        .draw(warmUp);
            }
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
        BlurPlan plan = glass.planFor(state.view(), gpu.sizeLimit());
        if (inWorld != null) {
            occluders.locate(inWorld, state);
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
        run.end();
        layers.endFrame();
        backdrops.forEach((camera, backdrop) -> backdrop.endFrame());
        gpu.endFrame();
    }

    private void release() {
        layers.endFrame();
        backdrops.values().forEach(BackdropRenderer::release);
        gpu.release();
    }

    private BackdropRenderer backdrop() {
        Camera camera = renderManager.getCurrentCamera();
        BackdropRenderer backdrop = backdrops.get(camera);
        if (backdrop == null) {
            backdrop = new BackdropRenderer(gpu.assets(), renderManager);
            backdrops.put(camera, backdrop);
        }
        return backdrop;
    }
}
