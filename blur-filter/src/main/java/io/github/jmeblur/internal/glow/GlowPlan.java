package io.github.jmeblur.internal.glow;

import io.github.jmeblur.internal.gaussian.BlurStep;
import io.github.jmeblur.internal.gaussian.Grid;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The passes that make a halo.
 *
 * @param picture brings the picture to the first grid
 * @param objects does the same for the objects' light
 * @param downsamples each halves the grid before
 * @param gaussians from the widest to the narrowest, in which order they are drawn
 */
record GlowPlan(
        GlowSpec spec, GlowStep picture, GlowStep objects, List<BlurStep> downsamples, List<Gaussian> gaussians) {

    /**
     * One of the five.
     *
     * @param level after how many of the downsamples its light is taken
     * @param across a horizontal pass, unless the other one does both axes
     * @param blur the pass that also adds the wider ones
     */
    record Gaussian(int level, double weight, @Nullable GlowStep across, GlowStep blur) {}

    /** The grid on which the halo lies. */
    Grid result() {
        return gaussians.get(gaussians.size() - 1).blur().target();
    }
}
