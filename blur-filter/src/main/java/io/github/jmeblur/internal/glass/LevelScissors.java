package io.github.jmeblur.internal.glass;

import io.github.jmeblur.internal.engine.RegionMerger;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.focus.AtlasLayout;
import io.github.jmeblur.internal.focus.FocusPlan;
import io.github.jmeblur.internal.focus.LevelCoverage;
import io.github.jmeblur.internal.gpu.Pass;
import java.util.ArrayList;
import java.util.List;

/** Progressive glass draws each level in the rectangles that it wants, and keeps only their bounds. */
final class LevelScissors implements LevelCoverage {
    private final List<ScissorPlan> levels = new ArrayList<>();
    private final AtlasLayout layout = new AtlasLayout();
    private final RegionMerger merger = new RegionMerger();
    private final Regions inAtlas = new Regions();

    /** Adds the pixels that the levels depend on to those of the picture. */
    void trace(FocusPlan plan, Backdrop backdrop, Regions ofPicture) {
        int count = plan.levels().size();
        while (levels.size() < count) {
            levels.add(new ScissorPlan());
        }
        for (int i = 0; i < count; i++) {
            ScissorPlan level = levels.get(i);
            level.trace(plan.levels().get(i).plan(), backdrop.wantedOf(i));
            level.ofResult().bounds(layout.window(i));
            include(ofPicture, level.ofPicture());
        }
        // A shared downsample is drawn by the first level that has it, for all the others too.
        for (int i = count - 1; i > 0; i--) {
            for (int step = 0; step < plan.levels().get(i).shared(); step++) {
                include(levels.get(i - 1).drawnBy(step), levels.get(i).drawnBy(step));
            }
        }
        layout.pack(plan);
    }

    @Override
    public Pass restrict(Pass pass, int level, int step) {
        ScissorPlan scissors = levels.get(level);
        Regions drawn = scissors.drawnBy(step);
        return pass.clip(scissors.isLast(step) ? inAtlas.set(drawn, layout.left(level), layout.bottom(level)) : drawn);
    }

    @Override
    public AtlasLayout layout() {
        return layout;
    }

    @Override
    public boolean fillsAtlas() {
        return true;
    }

    private void include(Regions regions, Regions more) {
        for (int i = 0; i < more.count(); i++) {
            regions.add().set(more.get(i));
        }
        merger.merge(regions, 0);
    }
}
