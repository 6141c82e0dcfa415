package io.github.jmeblur.internal.glass;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.Matrix4f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.DrawState;
import io.github.jmeblur.internal.engine.PerApplication;
import io.github.jmeblur.internal.focus.FocusPlan;
import io.github.jmeblur.internal.gaussian.BlurPlanner;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Target;
import io.github.jmeblur.internal.gpu.WarmUp;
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

    private static final PerApplication<GlassRenderer> SHARED = new PerApplication<>();

    private final RenderManager renderManager;

    /** For all but the blurs, for which each camera has a renderer. */
    private final GpuContext gpu;

    private final Map<Camera, BackdropRenderer> cameraRenderers = new WeakHashMap<>();
    private final DrawState state;
    private final MeshBoundsCache meshBounds = new MeshBoundsCache();
    private final Outline outline = new Outline(meshBounds);
    private final BucketRun run = new BucketRun();
    private final ScreenBounds screenBounds = new ScreenBounds();
    private final Surface surface;
    private final ForcedTechniques forcedTechniques;
    private final OccluderMask occluders;
    private final TransparentRequeue requeue;
    private final GroupLayers layers;

    /** For glass that shares none. */
    private @Nullable Backdrop ownBackdrop;

    private GlassRenderer(RenderManager renderManager, AssetManager assets) {
        this.renderManager = renderManager;
        gpu = new GpuContext(assets, renderManager);
        surface = new Surface(gpu, outline);
        forcedTechniques = new ForcedTechniques(gpu);
        occluders = new OccluderMask(gpu, outline);
        state = new DrawState(renderManager);
        requeue = new TransparentRequeue(renderManager);
        layers = new GroupLayers(state, meshBounds, gpu.sizeLimit());
        gpu.follow(this::endFrame, this::endFrame);
    }

    static GlassRenderer of(RenderManager renderManager, AssetManager assets) {
        return SHARED.of(renderManager, manager -> new GlassRenderer(manager, assets));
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
            gpu.markUsed();
            if (run.startsWith(geometry, renderManager.getCurrentCamera())) {
                cameraRenderer().recheckGamma();
            }
            boolean inWorld = geometry.getQueueBucket() != Bucket.Gui;
            boolean shared = !inWorld && group != null && shareBackdrop(geometry, group);
            if (!shared) {
                takeBackdrop(glass, rectangle, inWorld ? renderState : null);
            }
            boolean clips = surface.splitIntoZones(settings, screenBounds.covered(settings), state);
            surface.draw(settings, renderState, shared, Target.CURRENT);
            if (clips) {
                state.restore();
            }
        }
        outline.forget();
    }

    /** Draws what this glass would at any sigma, in the GUI or the world, so that no frame waits for a shader. */
    void warmUp(Glass glass, Material owner, Geometry geometry, boolean rectangle) {
        GlassSettings settings = glass.settings();
        BlurSpec spec = settings.spec(WARM_UP_WIDTH, WARM_UP_HEIGHT, gpu.sizeLimit());
        BackdropBlur blur = new BackdropBlur(gpu);
        Area texel = new Area().set(0, 0, 1, 1);
        boolean inWorld = geometry.getQueueBucket() != Bucket.Gui;
        gpu.markUsed();
        state.capture();
        try (WarmUp warmUp = new WarmUp(gpu, state.buffer())) {
            outline.trace(geometry, rectangle);
            Image window = warmUp.standIn(Format.RGBA8);
            Image picture = inWorld ? occluders.draw(gpu, window, warmUp.standIn(Format.Depth), texel, null) : window;
            for (double sigma : settings.isProgressive() ? FocusPlan.warmUpSigmas() : BlurPlanner.warmUpSigmas()) {
                Backdrop backdrop = ownBackdrop(GlassPlan.of(spec.withSigma(sigma), settings.isProgressive()));
                backdrop.want(texel, settings, false, outline.box(), Matrix4f.IDENTITY, texel);
                backdrop.weighted = inWorld;
                blur.trace(backdrop);
                // Progressive glass reads either the picture or a copy of it.
                blur.draw(backdrop, picture, 0, 0, sigma == 0 && settings.isProgressive());
                surface.setBackdrop(backdrop, state.view());
                blur.giveBack(backdrop);
                surface.draw(settings, owner.getAdditionalRenderState(), false, warmUp);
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
        GlassSettings settings = glass.settings();
        Area view = state.view();
        Backdrop backdrop = ownBackdrop(glass.planFor(view, gpu.sizeLimit()));
        backdrop.want(
                screenBounds.read(settings, rectangle),
                settings,
                rectangle,
                outline.box(),
                state.worldViewProjection(),
                view);
        if (inWorld != null) {
            occluders.locate(inWorld, state);
        }
        try {
            cameraRenderer().blur(backdrop, state, inWorld == null ? null : occluders);
            surface.setBackdrop(backdrop, view);
            // Nothing else is drawn before the surface.
            cameraRenderer().giveBack(backdrop);
        } finally {
            state.restore();
        }
    }

    private Backdrop ownBackdrop(GlassPlan plan) {
        ownBackdrop = ownBackdrop == null ? new Backdrop(plan) : ownBackdrop.reset(plan);
        return ownBackdrop;
    }

    /** Returns false if the group does not count this glass among its members. */
    private boolean shareBackdrop(Geometry geometry, GlassGroup group) {
        Backdrop share = layers.claim(geometry);
        if (share == null) {
            try {
                layers.take(group, geometry.getWorldTranslation().z, cameraRenderer());
            } finally {
                state.restore();
            }
            share = layers.claim(geometry);
        }
        if (share != null) {
            surface.setBackdrop(share, state.view());
        }
        return share != null;
    }

    private void endFrame() {
        run.end();
        layers.endFrame();
    }

    private BackdropRenderer cameraRenderer() {
        Camera camera = renderManager.getCurrentCamera();
        BackdropRenderer renderer = cameraRenderers.get(camera);
        if (renderer == null) {
            renderer = new BackdropRenderer(gpu.assets(), renderManager);
            cameraRenderers.put(camera, renderer);
        }
        return renderer;
    }
}
