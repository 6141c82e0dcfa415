package io.github.jmeblur.internal.translucent;

import io.github.jmeblur.internal.translucent.Thing.Way;
import java.util.List;

/**
 * Shares out a few layers among any number of things. Those that lie apart on screen share one for nothing. Those that
 * overlap get one each while there are enough; then the ones that are most alike in distance are blurred together.
 */
final class Layering {
    /** The ratios of distance within which things that overlap may share a layer, in the order they are tried. */
    private static final double[] TOLERANCES = {0, 1.1, 1.3, 2, 4, Double.POSITIVE_INFINITY};

    private static final int NONE = -1;

    private Layering() {}

    /** Gives each thing its turn. One for which there is no layer that keeps the order is made direct. */
    static void assign(List<Thing> things, int mostLayers) {
        for (double tolerance : TOLERANCES) {
            if (assign(things, mostLayers, tolerance, false)) {
                return;
            }
        }
        assign(things, mostLayers, Double.POSITIVE_INFINITY, true);
    }

    private static boolean assign(List<Thing> things, int mostLayers, double tolerance, boolean lastResort) {
        int layers = 0;
        for (int i = 0; i < things.size(); i++) {
            Thing thing = things.get(i);
            thing.turn = i;
            if (thing.way != Way.LAYER) {
                continue;
            }
            int layer = firstLayerFrom(things, i, earliestTurn(things, i, tolerance, false));
            if (layer == NONE && layers == mostLayers) {
                if (!lastResort) {
                    return false;
                }
                // Particles are soft, so it shows least if they are out of order.
                layer = firstLayerFrom(things, i, earliestTurn(things, i, tolerance, true));
                thing.way = layer == NONE ? Way.DIRECT : Way.LAYER;
            } else if (layer == NONE) {
                layers++;
            }
            thing.turn = layer == NONE ? i : layer;
        }
        return true;
    }

    /** The first turn at which a thing can be drawn over all that it overlaps. */
    private static int earliestTurn(List<Thing> things, int index, double tolerance, boolean passesSprites) {
        Thing thing = things.get(index);
        int earliest = 0;
        for (int i = 0; i < index; i++) {
            Thing other = things.get(i);
            if (other.turn >= earliest
                    && other.reached.overlaps(thing.reached)
                    && !(passesSprites && other.way == Way.SPRITES)) {
                earliest = other.turn + (other.way == Way.LAYER && ratioOf(thing, other) <= tolerance ? 0 : 1);
            }
        }
        return earliest;
    }

    private static int firstLayerFrom(List<Thing> things, int index, int earliest) {
        for (int i = earliest; i < index; i++) {
            Thing first = things.get(i);
            if (first.way == Way.LAYER && first.turn == i && first.isLike(things.get(index))) {
                return i;
            }
        }
        return NONE;
    }

    /** A parallel projection may see distances of 0 and below. */
    private static double ratioOf(Thing one, Thing other) {
        double first = Math.max(one.nearest + one.farthest, Float.MIN_NORMAL);
        double second = Math.max(other.nearest + other.farthest, Float.MIN_NORMAL);
        return Math.max(first / second, second / first);
    }
}
