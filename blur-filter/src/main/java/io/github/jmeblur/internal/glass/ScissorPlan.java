package io.github.jmeblur.internal.glass;

import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.gaussian.BlurPlan;
import io.github.jmeblur.internal.gaussian.BlurStep;
import io.github.jmeblur.internal.gaussian.Grid;
import java.util.ArrayList;
import java.util.List;

/** Works back from the pixels that a blur is wanted for, to the texels that each of its passes must draw. */
final class ScissorPlan {
    /** A bilinear sample reads the texels within half a texel of it. The rest allows for a GPU's rounding. */
    private static final double BILINEAR_REACH = 0.52;

    /** Entry i is what pass i reads, and so what the pass before it must draw. */
    private final List<Regions> reads = new ArrayList<>();

    private int passes;

    void trace(BlurPlan plan, Regions wanted) {
        passes = plan.passes().size();
        while (reads.size() <= passes) {
            reads.add(new Regions());
        }
        widen(wanted, plan.passes().get(0).source(), plan.result(), 0, 0, reads.get(passes));
        for (int i = passes - 1; i >= 0; i--) {
            BlurStep pass = plan.passes().get(i);
            widen(reads.get(i + 1), pass.target(), pass.source(), pass.reachX(), pass.reachY(), reads.get(i));
        }
    }

    /** The pixels that the wanted ones depend on. */
    Regions ofPicture() {
        return reads.get(0);
    }

    Regions drawnBy(int pass) {
        return reads.get(pass + 1);
    }

    Regions ofResult() {
        return reads.get(passes);
    }

    boolean isLast(int pass) {
        return pass == passes - 1;
    }

    /** Finds the texels of a grid that are read, with this reach, for regions of the grid that reads it. */
    private static void widen(Regions regions, Grid reader, Grid grid, double reachX, double reachY, Regions store) {
        store.clear();
        for (int i = 0; i < regions.count(); i++) {
            Area area = regions.get(i);
            // Samples are taken around texel centres.
            store.add()
                    .cover(
                            grid.toTexels(reader.toPixels(area.left + 0.5)) - reachX - BILINEAR_REACH,
                            grid.toTexels(reader.toPixels(area.bottom + 0.5)) - reachY - BILINEAR_REACH,
                            grid.toTexels(reader.toPixels(area.right - 0.5)) + reachX + BILINEAR_REACH,
                            grid.toTexels(reader.toPixels(area.top - 0.5)) + reachY + BILINEAR_REACH,
                            grid.width(),
                            grid.height());
        }
    }
}
