package io.github.jmeblur.internal.focus;

import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.gaussian.BlurPlan;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gaussian.Grid;
import java.util.List;

/** Finds where each pass of a varying blur is needed. Every answer is good until the next question. */
final class ZonePlan {
    /**
     * What the last pass must do in a part of the view, from the cheapest up. Zones overlap a little, so they are drawn
     * in this order: a later one is right wherever it covers an earlier one.
     */
    enum Zone {
        SHARP,
        STRONGEST,
        MIXED,
        GATHERED
    }

    /** In pixels. On a steep ramp the gathered zone must hide all that the others spill on the sharp one. */
    private static final double GATHERED_OVERLAP = 1.5;
    /** On a coarser grid a band would save next to nothing. */
    private static final int COARSEST_FACTOR = 8;

    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    private final Ramp ramp;
    private final Isoband band = new Isoband();
    private final BlurSpec spec;
    private final FocusPlan plan;
    private final Grid picture;

    ZonePlan(Ramp ramp, FocusPlan plan) {
        this.ramp = ramp;
        this.plan = plan;
        spec = plan.spec();
        picture = Grid.full(spec.width(), spec.height());
    }

    Isoband of(Zone zone) {
        if (!ramp.isPredictable() || spec.sigma() == 0) {
            return band.allOrNothing(zone == (spec.sigma() == 0 ? Zone.SHARP : Zone.GATHERED));
        }
        double first = plan.spacing().firstSigma();
        return switch (zone) {
            case SHARP -> band.between(ramp, -ENDLESS, 0, picture);
            case STRONGEST -> between(plan.topSigma(), ENDLESS, 0, picture);
            case MIXED -> between(first, plan.topSigma(), 0, picture);
            case GATHERED -> between(0, first, GATHERED_OVERLAP, picture);
        };
    }

    Isoband ofPass(int index, int pass) {
        List<FocusPlan.Level> levels = plan.levels();
        BlurPlan level = levels.get(index).plan();
        Grid grid = level.passes().get(pass).target();
        // Every stronger level starts from this one's downsamples.
        boolean shared = pass < level.downsamples();
        if (!ramp.isPredictable() || grid.factor() > COARSEST_FACTOR || isReadFromAfar(level, pass)) {
            return band.allOrNothing(true);
        }
        if (shared) {
            double least = ENDLESS;
            for (int reader = index; reader < levels.size(); reader++) {
                double reach = levels.get(reader).plan().reachAfter(pass);
                least = Math.min(least, plan.readFrom(reader) / spec.sigma() - ramp.riseWithin(reach, grid));
            }
            return band.between(ramp, least, ENDLESS, grid);
        }
        return between(plan.readFrom(index), plan.readUpTo(index), level.reachAfter(pass), grid);
    }

    /** Whether a later pass may wrap round the picture, and so read this one far outside any band. */
    private boolean isReadFromAfar(BlurPlan level, int pass) {
        if (pass < level.downsamples()) {
            return spec.edge() != EdgeMode.CLAMP;
        }
        return pass + 1 < level.passes().size() && level.passes().get(pass + 1).edge() == EdgeMode.REPEAT;
    }

    /** Within a reach, in pixels, of where sigma is between two values. */
    private Isoband between(double from, double to, double reach, Grid grid) {
        if (from > spec.sigma()) {
            return band.allOrNothing(false);
        }
        double rise = ramp.riseWithin(reach, grid);
        return band.between(
                ramp, from / spec.sigma() - rise, to > spec.sigma() ? ENDLESS : to / spec.sigma() + rise, grid);
    }
}
