package io.github.jmeblur.internal.focus;

import com.jme3.math.Vector4f;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.gaussian.BlurPasses;
import io.github.jmeblur.internal.gaussian.BlurStep;
import io.github.jmeblur.internal.gaussian.Grid;
import io.github.jmeblur.internal.gpu.BufferPool.Role;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import java.util.List;

/**
 * Draws a varying blur's levels into an atlas, each only where it will be read. The last steps of all levels come
 * together, so that a tiled GPU visits the atlas once.
 */
final class LevelAtlas {
    private final GpuContext gpu;
    private final BlurPasses blurs;
    private final IsobandMesh bands;
    private final Vector4f[] uvTransforms = Pass.newVectors(FocusPlan.MOST_LEVELS);
    /** What each level's last step reads. */
    private final Image[] sources = new Image[FocusPlan.MOST_LEVELS];

    LevelAtlas(GpuContext gpu, BlurPasses blurs, IsobandMesh bands) {
        this.gpu = gpu;
        this.blurs = blurs;
        this.bands = bands;
    }

    /** With no levels to draw, it returns the input. */
    Image draw(FocusPlan plan, ZonePlan zones, Image input, int slot) {
        if (plan.levels().isEmpty()) {
            return input;
        }
        drawSources(plan, zones, input);
        RenderTarget atlas =
                gpu.pool().atLeast(Role.RESULT, slot, plan.atlasWidth(), plan.atlasHeight(), gpu.format(), null);
        for (int i = 0; i < plan.levels().size(); i++) {
            FocusPlan.Level level = plan.levels().get(i);
            Grid result = level.plan().result();
            Isoband band = zones.ofPass(i, level.plan().passes().size() - 1);
            Pass pass = blurs.step(level.plan().last(), sources[i], 0, 0)
                    .viewport(level.left(), level.bottom(), result.width(), result.height())
                    .mesh(bands.of(band));
            // The first level is the largest. If it is a mere band, storing a cleared atlas costs more than the load.
            (i == 0 && band.isWhole() ? pass.clear() : pass.keep()).draw(atlas);
            gpu.pool().giveBack(sources[i]);
        }
        locateLevels(plan, atlas.image());
        return atlas.image();
    }

    /**
     * For each level of the atlas that was drawn last, view coordinates to atlas coordinates: the scale in xy and the
     * offset in zw. Entries past the top repeat it.
     */
    Vector4f[] uvTransforms() {
        return uvTransforms;
    }

    /** Draws all but the last step of every level. */
    private void drawSources(FocusPlan plan, ZonePlan zones, Image input) {
        Image downsampled = input;
        for (int i = 0; i < plan.levels().size(); i++) {
            FocusPlan.Level level = plan.levels().get(i);
            List<BlurStep> steps = level.plan().passes();
            int downsamples = level.plan().downsamples();
            downsampled = level.shared() == 0 ? input : downsampled;
            for (int step = level.shared(); step < downsamples; step++) {
                downsampled = draw(steps.get(step), downsampled, zones.ofPass(i, step), Role.SHARED);
            }
            sources[i] = downsampled;
            for (int step = downsamples; step < steps.size() - 1; step++) {
                sources[i] = draw(steps.get(step), sources[i], zones.ofPass(i, step), Role.SCRATCH);
            }
            gpu.pool().reserve(sources[i]);
        }
    }

    private Image draw(BlurStep step, Image source, Isoband band, Role role) {
        return blurs.step(step, source, 0, 0)
                .mesh(bands.of(band))
                .draw(blurs.targetFor(step, role, source))
                .image();
    }

    /** The atlas may be larger than the plan asks for. */
    private void locateLevels(FocusPlan plan, Image atlas) {
        double width = atlas.getWidth();
        double height = atlas.getHeight();
        for (int i = 0; i < uvTransforms.length; i++) {
            FocusPlan.Level level = plan.levels().get(Math.min(i, plan.levels().size() - 1));
            Grid grid = level.plan().result();
            uvTransforms[i].set(
                    (float) (grid.pictureWidth() / width / grid.factor()),
                    (float) (grid.pictureHeight() / height / grid.factor()),
                    (float) ((level.left() + grid.margin()) / width),
                    (float) ((level.bottom() + grid.margin()) / height));
        }
    }
}
