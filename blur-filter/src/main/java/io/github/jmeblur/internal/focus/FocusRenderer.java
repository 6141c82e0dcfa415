package io.github.jmeblur.internal.focus;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.engine.IsolatedMaterial;
import io.github.jmeblur.internal.filter.FrozenFrame;
import io.github.jmeblur.internal.focus.ZonePlan.Zone;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gaussian.Grid;
import io.github.jmeblur.internal.gpu.BufferFormats;
import io.github.jmeblur.internal.gpu.BufferPool.Role;
import io.github.jmeblur.internal.gpu.Effect;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Sampler;
import io.github.jmeblur.internal.gpu.Uniforms;
import io.github.jmeblur.internal.gpu.WarmUp;
import io.github.jmeblur.internal.settings.BlurSettings;
import org.jspecify.annotations.Nullable;

/**
 * A sigma for each pixel: draws a few uniform blurs into an atlas, and mixes the nearest two in the last pass. That
 * pass is drawn zone by zone, so that a pixel pays only for what it needs.
 *
 * <p>To be free of haloes, each pixel is first multiplied by its strength, which goes into alpha and is divided out at
 * the end. A picture's own alpha then needs an atlas to itself.
 */
public final class FocusRenderer implements Effect {
    private static final Vector4f WHOLE = new Vector4f(1, 1, 0, 0);

    private final GpuContext renderer;
    private final FocusSettings settings;
    private final FocusRamp ramp;
    private final Isoband band = new Isoband();
    private final LevelAtlas levels;

    /** Reads one texture once: for sharp pixels, for those at full strength, for a frozen frame, and to weigh. */
    private final Shading single;

    private final Shading mixing;
    private final Sampler atlasView;
    private final Sampler alphaView;
    private final Sampler gatheredView;

    private BlurSpec spec;
    private FocusPlan plan;
    private ZonePlan zones;
    private Image input = new Image();
    private Image atlas = input;

    private record Shading(IsolatedMaterial material, Sampler source, Sampler map) {
        static Shading of(AssetManager assets) {
            IsolatedMaterial material = new IsolatedMaterial(assets, "Focus");
            return new Shading(material, new Sampler(material, "Source"), new Sampler(material, "StrengthMap"));
        }
    }

    public FocusRenderer(AssetManager assets, GpuContext renderer, FocusSettings settings) {
        this.renderer = renderer;
        this.settings = settings;
        ramp = new FocusRamp(settings);
        levels = new LevelAtlas(renderer);
        single = Shading.of(assets);
        mixing = Shading.of(assets);
        mixing.material.setParam("Levels", VarType.Vector4Array, levels.mappings());
        atlasView = new Sampler(mixing.material, "Atlas");
        alphaView = new Sampler(mixing.material, "AlphaAtlas");
        gatheredView = new Sampler(mixing.material, "Gathered");
        spec = settings.spec(1, 1);
        plan = FocusPlan.of(spec);
        zones = new ZonePlan(ramp.ramp(), band, spec, plan);
    }

    @Override
    public void plan(BlurSpec newSpec) {
        spec = newSpec;
        plan = FocusPlan.of(spec);
        zones = new ZonePlan(ramp.ramp(), band, spec, plan);
        renderer.use(spec);
        FocusPlan.LevelSpacing spacing = plan.spacing();
        mixing.material.setBoolean("Wide", spacing.gatherTaps() > 3);
        Uniforms.set(mixing.material, "Sigmas", spec.sigma(), spacing.maxGatherSigma(), plan.topSigma(), 0);
        Uniforms.set(mixing.material, "Steps", 1.0 / spec.width(), 1.0 / spec.height(), spacing.gatherTaps(), 0);
        Uniforms.set(
                mixing.material,
                "LevelSpacing",
                1 / spacing.firstSigma(),
                spacing.levelsPerOctaveUnderFirst(),
                spacing.levelsPerOctave(),
                spacing.levelsAboveFirst(plan.topSigma()));
    }

    @Override
    public void observe(FrameBuffer scene) {
        ramp.requireMap();
    }

    @Override
    public void prepare(Image newInput) {
        input = newInput;
        ramp.follow(spec);
        Image blurred = input;
        if (settings.haloFree.get()) {
            boolean opaque = !BufferFormats.hasAlpha(input.getFormat());
            // The weighted alpha goes first, since the weighted colours must stay for the last pass.
            Image alphas = opaque || plan.levels().isEmpty() ? null : levels.draw(plan, zones, weigh(true), 1);
            blurred = weigh(false);
            atlas = levels.draw(plan, zones, blurred, 0);
            showAlphas(alphas == null ? atlas : alphas);
        } else {
            atlas = levels.draw(plan, zones, input, 0);
            alphaView.hide();
        }
        levels.map(plan, atlas);
        gatheredView.show(blurred, true, spec.edge());
    }

    @Override
    public void finish(@Nullable BlurSettings look) {
        // With no strength there is no look either, but at sigma 0 the look still follows the ramp.
        readOnce(input, false, spec.sigma() == 0 ? look : null, Zone.SHARP, null);
        boolean weighted = settings.haloFree.get();
        if (!weighted) {
            readOnce(atlas, true, look, Zone.STRONGEST, levels.mappings()[FocusPlan.MOST_LEVELS - 1]);
        }
        ramp.applyTo(mixing.material, mixing.map);
        Uniforms.setLook(mixing.material, look);
        mixing.source.show(input, true, spec.edge());
        atlasView.show(atlas, true, atlasEdge());
        mixing.material.setBoolean("Gathering", false);
        if (weighted) {
            present(mixing, Zone.STRONGEST);
        }
        present(mixing, Zone.MIXED);
        mixing.material.setBoolean("Gathering", true);
        present(mixing, Zone.GATHERED);
    }

    @Override
    public void show(FrozenFrame frame) {
        ramp.requireMap();
        ramp.follow(spec);
        readOnce(frame.image(), true, settings, null, null);
    }

    @Override
    public FrozenFrame freeze() {
        return new FrozenFrame(renderer, Grid.full(spec.width(), spec.height()), () -> finish(null));
    }

    /** The levels below the top never change, and the top's passes repeat with each octave. */
    @Override
    public void rehearse(WarmUp rehearsal, BlurSpec style, Image standIn, Runnable lastPass) {
        for (double sigma = 1; sigma < 200; sigma *= sigma < 2 || sigma > 16 ? 1.9 : 1.12) {
            rehearseOne(style.withSigma(sigma), standIn, lastPass);
        }
        rehearseOne(style.withSigma(0), standIn, lastPass);
    }

    @Override
    public void endFrame() {
        ramp.endFrame();
    }

    @Override
    public void release() {
        ramp.release();
    }

    private void showAlphas(Image alphas) {
        alphaView.show(alphas, true, atlasEdge());
        double across = (double) atlas.getWidth() / alphas.getWidth();
        double up = (double) atlas.getHeight() / alphas.getHeight();
        Uniforms.set(mixing.material, "AlphaAtlasScale", across, up, 0, 0);
    }

    private Image weigh(boolean alpha) {
        RenderTarget target = renderer.pool().get(Role.WEIGHTED, spec.width(), spec.height(), renderer.format());
        setUp(input, false, null, null);
        single.material.setInt("Weighing", alpha ? 2 : 1);
        return renderer.cover(target, single.material);
    }

    private void readOnce(
            Image image,
            boolean bilinear,
            @Nullable BlurSettings look,
            @Nullable Zone zone,
            @Nullable Vector4f mapping) {
        setUp(image, bilinear, look, mapping);
        present(single, zone);
    }

    private void setUp(Image image, boolean bilinear, @Nullable BlurSettings look, @Nullable Vector4f mapping) {
        ramp.applyTo(single.material, single.map);
        Uniforms.setLook(single.material, look);
        single.material.setInt("Weighing", 0);
        single.source.show(image, bilinear, EdgeMode.CLAMP);
        Vector4f used = mapping == null ? WHOLE : mapping;
        Uniforms.set(single.material, "Mapping", used.x, used.y, used.z, used.w);
    }

    private void present(Shading shading, @Nullable Zone zone) {
        if (zone == null) {
            renderer.present(shading.material);
        } else {
            renderer.present(shading.material, zones.of(zone));
        }
    }

    /** With no levels the atlas is the picture itself, which must be sampled in one way only. */
    private EdgeMode atlasEdge() {
        return plan.levels().isEmpty() ? spec.edge() : EdgeMode.CLAMP;
    }
}
