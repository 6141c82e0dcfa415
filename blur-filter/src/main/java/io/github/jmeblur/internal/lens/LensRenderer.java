package io.github.jmeblur.internal.lens;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.texture.Image;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.engine.Warning;
import io.github.jmeblur.internal.filter.Defocus;
import io.github.jmeblur.internal.filter.SceneFrame;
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

/** Draws depth of field, by the passes that the package's comment lists. */
public final class LensRenderer implements FreezableEffect, Defocus {
    private static final Warning NO_DEPTH =
            new Warning("The scene's depth cannot be read, so LensBlurFilter does not blur.");

    /** Large enough to need every kind of pass. */
    private static final double WARM_UP_SIGMA = 8;

    /** In pixels. It takes in the eight round the centre, and no more. */
    private static final double SEAM_RADIUS = 1.4;

    private final GpuContext gpu;
    private final SceneFrame scene;
    private final LensSettings settings;
    private final LensContext lens;
    private final FocusTracker focus;
    private final Pass downsample;
    private final TileMap tiles;
    private final FieldBlur fields;
    private final Pass combine;
    private final Pass copy;
    private Image input = new Image();
    private boolean blurred;

    public LensRenderer(GpuContext gpu, SceneFrame scene, LensSettings settings) {
        this.gpu = gpu;
        this.scene = scene;
        this.settings = settings;
        lens = new LensContext(gpu, settings);
        focus = new FocusTracker(gpu, scene, settings);
        downsample = lens.newPass("Downsample");
        tiles = new TileMap(lens);
        fields = new FieldBlur(lens, tiles);
        combine = lens.newPass("Combine");
        copy = lens.newPass("Copy");
    }

    @Override
    public void plan(int width, int height) {
        lens.plan(width, height, settings.pixelSigma(height), settings.nearScale.get(), settings.farScale());
    }

    @Override
    public boolean readsSamples() {
        return lens.plan().sigma() > 0;
    }

    @Override
    public void render(Image newInput) {
        input = newInput;
        boolean wanted = lens.plan().sigma() > 0;
        Image depth = scene.depth(wanted, input);
        blurred = depth != null;
        if (depth != null) {
            focus.draw(depth);
            drawFields(depth);
            return;
        }
        focus.forget();
        if (wanted) {
            NO_DEPTH.give();
        }
    }

    @Override
    public void present(Target target) {
        drawResult(target, settings);
    }

    @Override
    public RenderTarget snapshot() {
        RenderTarget target =
                gpu.newTarget(SNAPSHOT, lens.plan().viewWidth(), lens.plan().viewHeight());
        drawResult(target, null);
        return target;
    }

    @Override
    public void presentSnapshot(Image snapshot, Target target) {
        copy.read("Source", snapshot, Nearest).setLook(settings).draw(target);
    }

    @Override
    public boolean isInPicture() {
        return blurred;
    }

    @Override
    public Pass setRadii(Pass reader) {
        LensPlan plan = lens.plan();
        return focus.readFocus(reader)
                .setFloat("RadiusOfSigma", plan.radiusOfSigma())
                .setFloat("LargestFarRadius", plan.largestRadius(Field.FAR))
                .setFloat("LargestNearRadius", plan.largestRadius(Field.NEAR))
                .setFloat("NearScale", plan.nearScale());
    }

    @Override
    public double largestRadius(double nearest, double farthest) {
        return settings.follows() ? lens.plan().largestRadius() : Math.max(radiusAt(nearest), radiusAt(farthest));
    }

    @Override
    public int blades() {
        return settings.blades.get();
    }

    @Override
    public SettingGroup settings() {
        return settings;
    }

    @Override
    public void warmUp(WarmUp warmUp, Image standIn) {
        lens.plan(lens.plan().viewWidth(), lens.plan().viewHeight(), WARM_UP_SIGMA, 1, 1);
        presentSnapshot(standIn, warmUp);
        warmUpOn(warmUp, standIn);
        // It gets the samples only while it is the first filter, which may change in any frame.
        if (scene.readableSamples() > 1) {
            warmUpOn(warmUp, warmUp.standIn(standIn.getFormat(), scene.readableSamples()));
        }
    }

    @Override
    public void release() {
        focus.release();
        tiles.release();
    }

    private double radiusAt(double distance) {
        return lens.plan().radiusAt(distance, settings.focusDistance.get(), settings.focusRange.get());
    }

    private void warmUpOn(WarmUp warmUp, Image standIn) {
        input = standIn;
        Image depth = scene.depth(warmUp, standIn);
        focus.warmUp(depth);
        drawFields(depth);
        drawCombined(warmUp, settings);
    }

    private void drawFields(Image depth) {
        Image blocks = drawBlocks(depth, false);
        tiles.draw(blocks);
        LensPlan plan = lens.plan();
        double blocksAcross = (double) plan.viewWidth() / plan.block();
        double blocksUp = (double) plan.viewHeight() / plan.block();
        double halfTexel = 0.5 / (LensPlan.COLUMNS * plan.width(0));
        lens.withOwnDiscs(readScene(combine, depth))
                .setFloat("SeamRadius", plan.block() > 1 ? SEAM_RADIUS : 0)
                .setVector2("FieldsScale", blocksAcross / (LensPlan.COLUMNS * plan.width(0)), blocksUp / plan.height(0))
                .setVector2("FieldsColumns", halfTexel, 1.0 / LensPlan.COLUMNS - halfTexel)
                .read("Fields", fields.draw(blocks), Bilinear);
        // The fourth channel is taken, so alpha goes the same way by itself.
        boolean hasAlpha = scene.isLayer() && BufferFormats.hasAlpha(input.getFormat());
        combine.read("AlphaFields", hasAlpha ? fields.draw(drawBlocks(depth, true)) : null, Bilinear);
    }

    private Image drawBlocks(Image depth, boolean ofAlpha) {
        LensPlan plan = lens.plan();
        return readScene(downsample, depth)
                .setInt("Block", plan.block())
                .setBoolean("BlursAlpha", ofAlpha)
                .draw(gpu.take("Lens blocks", plan.width(0), plan.height(0)))
                .image();
    }

    private void drawResult(Target target, @Nullable BlurSettings look) {
        if (blurred) {
            drawCombined(target, look);
        } else {
            copy.read("Source", input, Nearest).setLook(look).draw(target);
        }
    }

    private void drawCombined(Target target, @Nullable BlurSettings look) {
        tiles.coverView(combine.setLook(look), false).draw(target);
        tiles.coverView(combine, true).keep().draw(target);
    }

    /** Sets what Scene.glsllib reads. */
    private Pass readScene(Pass pass, Image depth) {
        if (input.getMultiSamples() > 1) {
            // No sampler wraps a multisampled texture. Clamping stops at the centres of the outer pixels.
            double x = lens.edge() == EdgeMode.CLAMP ? 0.5 / input.getWidth() : 0;
            double y = lens.edge() == EdgeMode.CLAMP ? 0.5 / input.getHeight() : 0;
            pass.setWrap(lens.edge(), x, y, 1 - 2 * x, 1 - 2 * y);
        } else {
            pass.setNoWrap();
        }
        return setRadii(focus.readDepth(lens.withRadii(pass), depth, lens.edge()))
                .read("Source", input, Nearest, lens.edge())
                .setBoolean("Perspective", focus.hasPerspective())
                .setFloat("FieldsFrom", lens.plan().strategy().fieldsFrom());
    }
}
