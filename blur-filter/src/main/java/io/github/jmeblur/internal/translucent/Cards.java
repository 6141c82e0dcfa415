package io.github.jmeblur.internal.translucent;

import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.Regions;
import java.util.List;

/** The rectangles of one layer. No two overlap, so that no pixel is laid on the picture twice. */
final class Cards {
    /** A mipmap's taps read so many of its texels beyond an outline. */
    private static final double MARGIN = 1.5;

    private final Regions drawn = new Regions();
    private final Regions reached = new Regions();
    private double reach;
    private int lastMipmap;

    void cut(List<Thing> members, TranslucentPlan plan) {
        reach = 0;
        for (int i = 0; i < members.size(); i++) {
            reach = Math.max(reach, Math.min(members.get(i).reach, plan.largestReach()));
        }
        lastMipmap = plan.lastMipmap(reach);
        drawn.clear();
        reached.clear();
        for (int i = 0; i < members.size(); i++) {
            Area outline = drawn.add().set(members.get(i).outline);
            outline.grow(MARGIN * (1 << lastMipmap), plan.width(), plan.height());
            align(outline, Math.max(plan.tile(), 1 << lastMipmap));
            reached.add().set(members.get(i).reached);
            absorbOverlapping();
        }
    }

    /** What the layer holds. Each is made of whole tiles and texels, and so may overhang the view. */
    Regions drawn() {
        return drawn;
    }

    /** What its blur covers, in the same order. */
    Regions reached() {
        return reached;
    }

    double reach() {
        return reach;
    }

    int lastMipmap() {
        return lastMipmap;
    }

    /** Into the last card. */
    private void absorbOverlapping() {
        int other = 0;
        while (other < drawn.count() - 1) {
            int last = drawn.count() - 1;
            if (drawn.get(other).overlaps(drawn.get(last)) || reached.get(other).overlaps(reached.get(last))) {
                absorb(drawn, other);
                absorb(reached, other);
                other = 0;
            } else {
                other++;
            }
        }
    }

    /** Leaves the union last. */
    private static void absorb(Regions regions, int other) {
        int last = regions.count() - 1;
        regions.get(last).include(regions.get(other));
        regions.get(other).set(regions.get(last - 1));
        regions.remove(last - 1);
    }

    private static void align(Area area, int side) {
        area.set(
                area.left & -side, area.bottom & -side, (area.right + side - 1) & -side, (area.top + side - 1) & -side);
    }
}
