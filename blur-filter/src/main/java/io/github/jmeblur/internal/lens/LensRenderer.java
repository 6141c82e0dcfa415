package io.github.jmeblur.internal.lens;

import static com.jme3.texture.Texture.MagFilter.Bilinear;
import static com.jme3.texture.Texture.MagFilter.Nearest;

import com.jme3.math.Vector4f;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.engine.Warning;
import io.github.jmeblur.internal.filter.SceneFrame;
import io.github.jmeblur.internal.gpu.BufferFormats;
import io.github.jmeblur.internal.gpu.FreezableEffect;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import io.github.jmeblur.internal.gpu.Target;
import io.github.jmeblur.internal.gpu.WarmUp;
import io.github.jmeblur.internal.lens.LensContext.Content;
import io.github.jmeblur.internal.lens.TileMesh.Selection;
import io.github.jmeblur.internal.settings.BlurSettings;
import org.jspecify.annotations.Nullable;

/** Draws depth of field, by the passes that the package's comment lists. */
public final class LensRenderer implements FreezableEffect {
    private static final Warning NO_DEPTH =
            new Warning("The scene's depth cannot be read, so LensBlurFilter does not blur.");

    /** Large enough to need every kind of pass. */
    private static final double WARM_UP_SIGMA = 64;

    private final GpuContext gpu;
    private final SceneFrame scene;
    private final LensSettings settings;
    private final LensContext lens;
    private final FocusTracker focusTracker;
    private final Pass downsample;
    private final CocDilation dilation;
    private final Pass tileFlags;
    private final FieldBlur nearField;
    private final FieldBlur farField;
    private final Pass combine;
    private final Pass copyTiles;
    private final Pass copy;

    private Image input = new Image();
    private boolean blurred;

    public LensRenderer(GpuContext gpu, SceneFrame scene, LensSettings settings) {
        this.gpu = gpu;
        this.scene = scene;
        this.settings = settings;
        lens = new LensContext(gpu, settings);
        focusTracker = new FocusTracker(gpu, scene, settings);
        downsample = lens.newPass("Downsample");
        dilation = new CocDilation(lens);
        tileFlags = lens.newPass("Tiles");
        nearField = new FieldBlur(lens, true);
        farField = new FieldBlur(lens, false);
        combine = lens.newPass("Combine")
                .setArray(
                        "Neighbours",
                        Aperture.neighbours().stream()
                                .map(at -> new Vector4f((float) at.x(), (float) at.y(), (float) at.length() - 0.6f, 0))
                                .toArray(Vector4f[]::new));
        copyTiles = lens.newPass("Combine");
        copy = lens.newPass("Combine");
    }

    @Override
    public void plan(int width, int height) {
        lens.plan(width, height, settings.pixelSigma(height));
    }

    @Override
    public void render(Image newInput) {
        input = newInput;
        boolean wanted = lens.plan().sigma() > 0;
        Image depth = scene.depth(wanted);
        blurred = depth != null;
        if (depth != null) {
            drawFields(depth);
            return;
        }
        focusTracker.forget();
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
        RenderTarget target = gpu.newTarget(lens.plan().viewWidth(), lens.plan().viewHeight());
        drawResult(target, null);
        return target;
    }

    @Override
    public void presentSnapshot(Image snapshot, Target target) {
        copy.read("Source", snapshot, Nearest).setLook(settings).draw(target);
    }

    @Override
    public int shaderKey() {
        return settings.shaderKey();
    }

    @Override
    public void warmUp(WarmUp warmUp, Image standIn) {
        lens.plan(lens.plan().viewWidth(), lens.plan().viewHeight(), WARM_UP_SIGMA);
        input = standIn;
        drawFields(warmUp.standIn(scene.depthFormat()));
        blurred = true;
        present(warmUp);
        blurred = false;
        present(warmUp);
    }

    @Override
    public void release() {
        focusTracker.release();
    }

    private void drawFields(Image depth) {
        nearField.setAperture(settings.quality(), settings.blades.get());
        farField.setAperture(settings.quality(), settings.blades.get());

        Image focus = focusTracker.draw(depth);
        Image halfSize =
                lens.draw(readScene(downsample, depth, focus).setBoolean("BlursAlpha", false), Content.HALF_SIZE, 0);
        Image dilated = dilation.draw(halfSize);
        lens.drawTileFlags(tileFlags.read("Dilated", dilated, Bilinear));
        readScene(combine, depth, focus)
                .read("Near", nearField.draw(halfSize, dilated, Content.NEAR), Bilinear)
                .read("Far", farField.draw(halfSize, dilated, Content.FAR), Bilinear);

        if (scene.isLayer() && BufferFormats.hasAlpha(input.getFormat())) {
            // The fourth channel has held the radius, so alpha takes the same way by itself.
            Image alphas = lens.draw(downsample.setBoolean("BlursAlpha", true), Content.HALF_SIZE, 0);
            combine.read("NearAlpha", nearField.draw(alphas, dilated, Content.NEAR_ALPHA), Bilinear)
                    .read("FarAlpha", farField.draw(alphas, dilated, Content.FAR_ALPHA), Bilinear);
        } else {
            combine.setTexture("NearAlpha", null).setTexture("FarAlpha", null);
        }
    }

    private void drawResult(Target target, @Nullable BlurSettings look) {
        if (blurred) {
            lens.presentTiles(copyTiles.read("Source", input, Nearest).setLook(look), Selection.SHARP, target);
            lens.presentTiles(combine.setLook(look), Selection.BLURRED, target);
        } else {
            copy.read("Source", input, Nearest).setLook(look).draw(target);
        }
    }

    private Pass readScene(Pass pass, Image depth, Image focus) {
        return focusTracker
                .readDepth(pass, depth, lens.edge())
                .read("Source", input, Nearest, lens.edge())
                .read("Focus", focus, Nearest);
    }
}
