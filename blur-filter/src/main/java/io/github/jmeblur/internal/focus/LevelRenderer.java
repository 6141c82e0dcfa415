package io.github.jmeblur.internal.focus;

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
public final class LevelRenderer {
    private final GpuContext gpu;
    private final BlurPasses blurs;
    /** What each level's last step reads. */
    private final Image[] sources = new Image[FocusPlan.MOST_LEVELS];

    private int inputLeft;
    private int inputBottom;

    public LevelRenderer(GpuContext gpu, BlurPasses blurs) {
        this.gpu = gpu;
        this.blurs = blurs;
    }

    /** The picture starts at the given texel of the input. The plan must have levels. */
    public void draw(FocusPlan plan, LevelCoverage coverage, Image input, int left, int bottom, RenderTarget atlas) {
        inputLeft = left;
        inputBottom = bottom;
        drawSources(plan, coverage, input);
        AtlasLayout layout = coverage.layout();
        boolean clears = coverage.fillsAtlas();
        for (int i = 0; i < plan.levels().size(); i++) {
            Grid result = plan.resultOf(i);
            Pass pass = passFor(plan, coverage, i, plan.stepsOf(i).size() - 1, sources[i])
                    .viewport(layout.left(i), layout.bottom(i), result.width(), result.height());
            (i == 0 && clears ? pass.clear() : pass.keep()).draw(atlas);
            gpu.pool().giveBack(sources[i]);
        }
    }

    /** Draws all but the last step of every level. */
    private void drawSources(FocusPlan plan, LevelCoverage coverage, Image input) {
        Image downsampled = input;
        for (int i = 0; i < plan.levels().size(); i++) {
            FocusPlan.Level level = plan.levels().get(i);
            List<BlurStep> steps = level.plan().passes();
            int downsamples = level.plan().downsamples();
            downsampled = level.shared() == 0 ? input : downsampled;
            sources[i] = downsampled;
            for (int step = level.shared(); step < steps.size() - 1; step++) {
                Role role = step < downsamples ? Role.SHARED : Role.SCRATCH;
                sources[i] = passFor(plan, coverage, i, step, sources[i])
                        .draw(blurs.targetFor(steps.get(step), role, sources[i]))
                        .image();
                downsampled = step < downsamples ? sources[i] : downsampled;
            }
            gpu.pool().reserve(sources[i]);
        }
    }

    private Pass passFor(FocusPlan plan, LevelCoverage coverage, int level, int step, Image source) {
        Pass pass = blurs.step(
                plan.stepsOf(level).get(step), source, step == 0 ? inputLeft : 0, step == 0 ? inputBottom : 0);
        return coverage.restrict(pass, level, step);
    }
}
