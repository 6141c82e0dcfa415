package io.github.jmeblur.internal.focus;

import com.jme3.texture.Image;
import io.github.jmeblur.internal.gaussian.BlurStep;
import io.github.jmeblur.internal.gaussian.Grid;
import io.github.jmeblur.internal.gaussian.StepRenderer;
import io.github.jmeblur.internal.gpu.GpuContext;
import io.github.jmeblur.internal.gpu.Pass;
import io.github.jmeblur.internal.gpu.RenderTarget;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Draws a varying blur's levels into an atlas, each only where it will be read. The last steps of all levels come
 * together, so that a tiled GPU visits the atlas once.
 */
public final class LevelRenderer {
    private final GpuContext gpu;
    private final StepRenderer steps;
    private final LevelSteps ofLevel = new LevelSteps();
    /** What each level's last step reads. */
    private final Image[] sources = new Image[FocusPlan.MOST_LEVELS];

    /** One level's share of a coverage. It is mutable so that a frame allocates nothing. */
    private static final class LevelSteps implements StepRenderer.Coverage {
        private @Nullable LevelCoverage coverage;
        private int level;

        @Override
        public Pass restrict(Pass pass, int step) {
            return Objects.requireNonNull(coverage).restrict(pass, level, step);
        }
    }

    public LevelRenderer(GpuContext gpu, StepRenderer steps) {
        this.gpu = gpu;
        this.steps = steps;
    }

    /** The plan must have levels. */
    public void draw(FocusPlan plan, LevelCoverage coverage, Image input, RenderTarget atlas) {
        ofLevel.coverage = coverage;
        drawSources(plan, input);
        AtlasLayout layout = coverage.layout();
        boolean clears = coverage.fillsAtlas();
        for (int i = 0; i < plan.levels().size(); i++) {
            Grid result = plan.resultOf(i);
            Pass pass = coverage.restrict(
                            steps.lastPass(plan.stepsOf(i), sources[i], null),
                            i,
                            plan.stepsOf(i).size() - 1)
                    .viewport(layout.left(i), layout.bottom(i), result.width(), result.height());
            (i == 0 && clears ? pass.clear() : pass.keep()).draw(atlas);
        }
        for (int i = 0; i < plan.levels().size(); i++) {
            giveBackUnlessRead(sources[i], input, 0);
        }
    }

    /** Draws all but the last step of every level. Each starts from the downsamples of the one before, if it can. */
    private void drawSources(FocusPlan plan, Image input) {
        Image downsampled = input;
        for (int i = 0; i < plan.levels().size(); i++) {
            FocusPlan.Level level = plan.levels().get(i);
            List<BlurStep> passes = level.plan().passes();
            int downsamples = level.plan().downsamples();
            ofLevel.level = i;
            if (level.shared() == 0) {
                giveBackUnlessRead(downsampled, input, i);
                downsampled = input;
            }
            if (level.shared() < downsamples) {
                Image finer = downsampled;
                downsampled = steps.draw(passes, level.shared(), downsamples, finer, ofLevel);
                giveBackUnlessRead(finer, input, i);
            }
            sources[i] = steps.draw(passes, downsamples, passes.size() - 1, downsampled, ofLevel);
        }
        giveBackUnlessRead(downsampled, input, plan.levels().size());
    }

    /** The input is the caller's, and so many levels have yet to read their sources. */
    @SuppressWarnings("ReferenceEquality") // Image.equals compares size and format.
    private void giveBackUnlessRead(Image image, Image input, int levels) {
        boolean read = image == input;
        for (int i = 0; i < levels; i++) {
            read |= image == sources[i];
        }
        if (!read) {
            gpu.giveBack(image);
        }
    }
}
