package io.github.jmeblur.internal.focus;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.math.Vector4f;
import com.jme3.texture.Image;
import com.jme3.texture.Texture.MagFilter;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.focus.ZonePlan.Zone;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gaussian.StepRenderer;
import io.github.jmeblur.internal.gpu.BufferFormats;
import io.github.jmeblur.internal.gpu.FreezableEffect;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Target;
import io.github.jmeblur.internal.gpu.WarmUp;
import io.github.jmeblur.internal.settings.BlurSettings;
import io.github.jmeblur.internal.settings.SettingGroup;
import org.jspecify.annotations.Nullable;

/**
 * A sigma for each pixel: draws a few uniform blurs into an atlas, and mixes the nearest two in the last pass. That
 * pass is drawn zone by zone, so that a pixel pays only for what it needs.
 *
 * <p>To be free of haloes, each pixel is first multiplied by its strength, which goes into alpha and is divided out at
 * the end. A picture's own alpha then needs an atlas to itself.
 */
public final class FocusRenderer implements FreezableEffect {
    private static final Vector4f SAME_UV = new Vector4f(1, 1, 0, 0);

    private final GpuContext gpu;
    private final FocusSettings settings;
    private final FocusRamp ramp;
    private final IsobandMesh bands = new IsobandMesh();
    private final StepRenderer steps;
    private final LevelRenderer levels;
    private final LevelAtlas atlas = new LevelAtlas();
    private final Pass weight;
    private final Pass copy;
    private final Pass mix;

    private FocusPlan plan;
    private IsobandCoverage coverage;
    private Image input = new Image();

    public FocusRenderer(GpuContext gpu, FocusSettings settings) {
        this.gpu = gpu;
        this.settings = settings;
        ramp = new FocusRamp(settings, gpu.linearImages());
        steps = new StepRenderer(gpu);
        levels = new LevelRenderer(gpu, steps);
        weight = new Pass(gpu, "Focus").technique("Weight");
        copy = new Pass(gpu, "Focus").technique("Copy");
        mix = new Pass(gpu, "Focus");
        plan(settings.spec(1, 1, gpu.sizeLimit()));
    }

    @Override
    public void plan(int width, int height) {
        if (!settings.asksFor(plan.spec(), width, height)) {
            plan(settings.spec(width, height, gpu.sizeLimit()));
        }
        ramp.follow(plan.spec());
    }

    @Override
    public void render(Image newInput) {
        ramp.requireMap();
        drawAtlases(newInput);
    }

    private void drawAtlases(Image newInput) {
        input = newInput;
        boolean weighted = settings.haloFree.get();
        Image alphaAtlas = null;
        if (weighted
                && BufferFormats.hasAlpha(input.getFormat())
                && !plan.levels().isEmpty()) {
            Image alpha = drawWeighted(true);
            alphaAtlas = drawLevels("Focus alpha atlas", alpha);
            gpu.giveBack(alpha);
        }
        Image picture = weighted ? drawWeighted(false) : input;
        atlas.set(plan, coverage.layout(), drawLevels("Focus atlas", picture));
        setUpMix(picture, weighted && alphaAtlas == null ? atlas.image() : alphaAtlas);
    }

    @Override
    public void present(Target target) {
        drawZones(target, settings);
    }

    @Override
    public RenderTarget snapshot() {
        RenderTarget target =
                gpu.newTarget(SNAPSHOT, plan.spec().width(), plan.spec().height());
        drawZones(target, null);
        return target;
    }

    @Override
    public void presentSnapshot(Image snapshot, Target target) {
        ramp.requireMap();
        copyOf(snapshot, Bilinear, SAME_UV).setLook(settings).draw(target);
    }

    @Override
    public SettingGroup settings() {
        return settings;
    }

    @Override
    public void warmUp(WarmUp warmUp, Image standIn) {
        BlurSpec present = plan.spec();
        for (double sigma : FocusPlan.warmUpSigmas()) {
            warmUp.step(() -> {
                plan(present.withSigma(sigma));
                drawAtlases(standIn);
                present(warmUp);
            });
        }
    }

    private void plan(BlurSpec spec) {
        plan = FocusPlan.of(spec);
        coverage = new IsobandCoverage(plan, new ZonePlan(ramp.ramp(), plan), AtlasLayout.ofWhole(plan), bands);
        steps.use(spec);
    }

    /** With no levels to draw, it returns the picture. */
    private Image drawLevels(String name, Image picture) {
        if (plan.levels().isEmpty()) {
            return picture;
        }
        AtlasLayout layout = coverage.layout();
        RenderTarget target = gpu.take(name, layout.width(), layout.heightClass(plan));
        levels.draw(plan, coverage, picture, target);
        return target.image();
    }

    private Image drawWeighted(boolean keepsAlpha) {
        return ramp.applyTo(weight)
                .read("Source", input, Nearest)
                .setBoolean("KeepsAlpha", keepsAlpha)
                .draw(gpu.take(
                        "Focus weighted", plan.spec().width(), plan.spec().height()))
                .image();
    }

    private void drawZones(Target target, @Nullable BlurSettings look) {
        // With no strength there is no look either, but at sigma 0 the look still follows the ramp.
        drawZone(Zone.SHARP, copyOf(input, Nearest, SAME_UV).setLook(plan.spec().sigma() == 0 ? look : null), target);
        mix.setLook(look).setBoolean("Gathers", false);
        // A weighted level has to be divided by its weight, which a copy does not do.
        Pass strongest = settings.haloFree.get()
                ? mix
                : copyOf(atlas.image(), Bilinear, atlas.topUvTransform()).setLook(look);
        drawZone(Zone.STRONGEST, strongest, target);
        drawZone(Zone.MIXED, mix, target);
        drawZone(Zone.GATHERED, mix.setBoolean("Gathers", true), target);
    }

    private void drawZone(Zone zone, Pass pass, Target target) {
        pass.mesh(bands.of(coverage.zones().of(zone))).keep().draw(target);
    }

    private Pass copyOf(Image image, MagFilter filter, Vector4f uvTransform) {
        return ramp.applyTo(copy)
                .read("Source", image, filter)
                .setVector2("UvScale", uvTransform.x, uvTransform.y)
                .setVector2("UvOffset", uvTransform.z, uvTransform.w);
    }

    private void setUpMix(Image picture, @Nullable Image alphaAtlas) {
        // With no levels the atlas is the picture itself, which must be sampled in one way only.
        EdgeMode atlasEdge = plan.levels().isEmpty() ? plan.spec().edge() : EdgeMode.CLAMP;
        atlas.applyTo(ramp.applyTo(mix), plan, atlasEdge)
                .read("Source", input, Bilinear, plan.spec().edge())
                .read("GatherSource", picture, Bilinear, plan.spec().edge())
                .read("AlphaAtlas", alphaAtlas, Bilinear, atlasEdge);
    }
}
