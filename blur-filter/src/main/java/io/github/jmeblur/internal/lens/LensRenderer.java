package io.github.jmeblur.internal.lens;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector4f;
import com.jme3.renderer.RenderManager;
import com.jme3.shader.VarType;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Image.Format;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.engine.Warning;
import io.github.jmeblur.internal.filter.FrozenFrame;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gaussian.BlurStep;
import io.github.jmeblur.internal.gaussian.Grid;
import io.github.jmeblur.internal.gpu.BufferFormats;
import io.github.jmeblur.internal.gpu.BufferReader;
import io.github.jmeblur.internal.gpu.Effect;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Uniforms;
import io.github.jmeblur.internal.gpu.WarmUp;
import io.github.jmeblur.internal.lens.LensPass.Input;
import io.github.jmeblur.internal.settings.BlurSettings;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Depth of field. It halves colour and radius, finds which radii reach each pixel, and blurs two layers: what is in
 * front and spreads over its neighbours, and each pixel's own blur. The last pass mixes the own layer into the sharp
 * picture by each pixel's radius, and lays the near layer over that. Tiles with no blur in them skip all but a copy.
 */
public final class LensRenderer implements Effect {
    private static final Warning NO_DEPTH =
            new Warning("The scene's depth cannot be read, so LensBlurFilter does not blur.");

    /** Large enough to need every kind of pass. */
    private static final double REHEARSED_SIGMA = 64;

    private final GpuContext renderer;
    private final BufferReader reader;
    private final LensSettings settings;
    private final SceneFrame shot;
    private final LensContext canvas;
    private final FocusTracker focuser;
    private final CocDilation reaches;
    private final FieldBlur near;
    private final FieldBlur own;
    private final LensPass halve;
    private final LensPass blend;
    private final LensPass copy;

    private BlurStep unblurred = BlurStep.copying(Grid.full(1, 1));
    private Image input = new Image();
    private @Nullable Image depth;
    private FrameBuffer.@Nullable RenderBuffer attached;
    private boolean rehearsing;

    public LensRenderer(
            AssetManager assets, GpuContext renderer, BufferReader reader, LensSettings settings, SceneFrame shot) {
        this.renderer = renderer;
        this.reader = reader;
        this.settings = settings;
        this.shot = shot;
        RenderManager renderManager = renderer.renderManager();
        canvas = new LensContext(renderer, settings, shot);
        focuser = new FocusTracker(assets, renderer, settings, shot);
        reaches = new CocDilation(assets, renderManager, canvas);
        near = new FieldBlur(assets, renderManager, canvas, true);
        own = new FieldBlur(assets, renderManager, canvas, false);
        halve = new LensPass(assets, renderManager, "Halve");
        blend = new LensPass(assets, renderManager, "Blend");
        copy = new LensPass(assets, renderManager, "Blend");
        blend.material.setParam(
                "Neighbours",
                VarType.Vector4Array,
                Aperture.neighbours().stream()
                        .map(at -> new Vector4f((float) at.x(), (float) at.y(), (float) at.length() - 0.6f, 0))
                        .toArray(Vector4f[]::new));
    }

    @Override
    public void plan(BlurSpec spec) {
        canvas.plan(spec);
        renderer.use(spec);
        unblurred = BlurStep.copying(Grid.full(spec.width(), spec.height()));
    }

    /**
     * A running processor makes a depth texture for a new filter, but does not attach it. So the first frame's depth is
     * copied from whatever is attached, and then the engine is made to attach anew.
     */
    @Override
    public void observe(FrameBuffer scene) {
        if (Objects.equals(attached, scene.getDepthTarget())) {
            depth = canvas.plan().spec().sigma() == 0 ? null : reader.depth(scene, null);
        } else {
            depth = reader.copyOfDepth(scene, null);
            attached = scene.getDepthTarget();
            scene.setUpdateNeeded();
        }
        if (depth == null && canvas.plan().spec().sigma() > 0) {
            NO_DEPTH.give();
        }
    }

    @Override
    public void prepare(Image newInput) {
        input = newInput;
        if (depth == null || !blurs()) {
            focuser.forget();
            return;
        }
        BlurSpec spec = canvas.plan().spec();
        near.shape(spec, settings.blades.get());
        own.shape(spec, settings.blades.get());
        Image focus = focuser.follow(depth, rehearsing);
        Image halved = canvas.draw(atFullSize(halve, focus).turn("Alpha", false), LensContext.Content.HALVED, 0);
        Image reach = reaches.find(halved);
        atFullSize(blend, focus);
        drawLayers(halved, reach, Input.NEAR, Input.OWN);

        if (shot.isLayer() && BufferFormats.hasAlpha(input.getFormat())) {
            // The fourth channel has held the radius, so alpha takes the same way by itself.
            drawLayers(
                    canvas.draw(halve.turn("Alpha", true), LensContext.Content.HALVED, 0),
                    reach,
                    Input.NEAR_ALPHA,
                    Input.OWN_ALPHA);
        } else {
            blend.read(Input.NEAR_ALPHA, null, true, EdgeMode.CLAMP).read(Input.OWN_ALPHA, null, true, EdgeMode.CLAMP);
        }
    }

    @Override
    public void finish(@Nullable BlurSettings look) {
        if (!blurs()) {
            renderer.present(renderer.materialFor(unblurred, input, 0, 0, look));
            return;
        }
        Uniforms.setLook(copy.material, look);
        canvas.present(copy.read(Input.SOURCE, input, false, EdgeMode.CLAMP), TileMesh.Wanted.SHARP);
        Uniforms.setLook(blend.material, look);
        canvas.present(blend, TileMesh.Wanted.BLURRED);
    }

    @Override
    public void show(FrozenFrame frame) {
        frame.present(renderer, settings);
    }

    @Override
    public FrozenFrame freeze() {
        return new FrozenFrame(renderer, unblurred.target(), () -> finish(null));
    }

    @Override
    public void rehearse(WarmUp rehearsal, BlurSpec style, Image standIn, Runnable lastPass) {
        rehearsing = true;
        depth = rehearsal.standIn(depth == null ? Format.Depth : depth.getFormat());
        for (double sigma : new double[] {REHEARSED_SIGMA, 0}) {
            plan(style.withSigma(sigma));
            // Not rehearseOne: preparing at sigma 0 would make the focuser forget where it is.
            if (sigma > 0) {
                prepare(standIn);
            }
            lastPass.run();
        }
        depth = null;
        rehearsing = false;
    }

    @Override
    public void release() {
        focuser.release();
    }

    private boolean blurs() {
        return depth != null && canvas.plan().spec().sigma() > 0;
    }

    private LensPass atFullSize(LensPass pass, Image focus) {
        return focuser.project(pass)
                .read(Input.SOURCE, input, false, canvas.edge())
                .read(Input.DEPTH, depth, false, canvas.edge())
                .read(Input.FOCUS, focus, false, EdgeMode.CLAMP);
    }

    private void drawLayers(Image halved, Image reach, Input nearInput, Input ownInput) {
        boolean alpha = nearInput == Input.NEAR_ALPHA;
        Image cover = near.draw(halved, reach, alpha ? LensContext.Content.NEAR_ALPHA : LensContext.Content.NEAR);
        Image beneath = own.draw(halved, reach, alpha ? LensContext.Content.OWN_ALPHA : LensContext.Content.OWN);
        blend.read(nearInput, cover, true, EdgeMode.CLAMP).read(ownInput, beneath, true, EdgeMode.CLAMP);
    }
}
