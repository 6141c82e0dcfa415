package io.github.jmeblur.internal.translucent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.engine.Regions;
import io.github.jmeblur.internal.translucent.Thing.Way;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded crowds of things, with no GPU. */
class LayeringTest {
    private static final TranslucentPlan PLAN = new TranslucentPlan(700, 500, BlurQuality.MEDIUM);

    @Test
    void layersAreFewAndWhatIsSharpKeepsItsOrder() {
        for (int seed = 0; seed < 300; seed++) {
            List<Thing> things = crowd(new Random(seed));
            Layering.assign(things, 3);
            assertTrue(layersOf(things).count() <= 3, "seed " + seed);
            for (int later = 0; later < things.size(); later++) {
                Thing thing = things.get(later);
                assertTrue(thing.isLike(things.get(thing.turn)), "seed " + seed);
                for (Thing earlier : things.subList(0, later)) {
                    boolean ordered = earlier.way != Way.SPRITES && earlier.reached.overlaps(thing.reached);
                    assertFalse(ordered && earlier.turn > thing.turn, "seed " + seed);
                }
            }
        }
    }

    @Test
    void thoseMostAlikeInDistanceShareFirst() {
        List<Thing> things = Stream.of(40, 21, 20, 5, 2)
                .map(distance -> thing(Way.LAYER, distance, 0, 0, 100))
                .toList();
        Layering.assign(things, 4);
        assertEquals(
                List.of(0, 1, 1, 3, 4), things.stream().map(thing -> thing.turn).toList());
    }

    @Test
    void cardsHoldEveryMemberAndNeverOverlap() {
        for (int seed = 0; seed < 300; seed++) {
            List<Thing> members = crowd(new Random(seed));
            Cards cards = new Cards();
            cards.cut(members, PLAN);
            for (Thing member : members) {
                assertEquals(1, holding(cards.drawn(), member.outline), "seed " + seed);
                assertEquals(1, holding(cards.reached(), member.reached), "seed " + seed);
            }
            for (int i = 0; i < cards.reached().count(); i++) {
                Area card = cards.reached().get(i);
                assertEquals(1, areasOf(cards.reached()).filter(card::overlaps).count(), "seed " + seed);
                assertTrue(card.overlaps(cards.drawn().get(i)), "seed " + seed);
            }
        }
    }

    private static long holding(Regions regions, Area inner) {
        return areasOf(regions)
                .filter(area -> new Area().set(area).include(inner).isSameAs(area))
                .count();
    }

    private static Stream<Area> areasOf(Regions regions) {
        return IntStream.range(0, regions.count()).mapToObj(regions::get);
    }

    private static IntStream layersOf(List<Thing> things) {
        return things.stream()
                .filter(thing -> thing.way == Way.LAYER)
                .mapToInt(thing -> thing.turn)
                .distinct();
    }

    private static List<Thing> crowd(Random random) {
        int largest = random.nextInt(10, 200);
        return IntStream.range(0, random.nextInt(1, 40))
                .mapToObj(i -> {
                    Way way = Way.values()[Math.min(random.nextInt(6), 2)];
                    Thing thing =
                            thing(way, 50 - i, random.nextInt(500), random.nextInt(300), random.nextInt(1, largest));
                    thing.onTop = random.nextInt(10) == 0;
                    return thing;
                })
                .toList();
    }

    private static Thing thing(Way way, double distance, int left, int bottom, int side) {
        Thing thing = new Thing();
        thing.way = way;
        thing.nearest = distance;
        thing.farthest = distance;
        thing.reach = 6;
        thing.outline.set(left, bottom, left + side, bottom + side);
        thing.reached.set(thing.outline).grow(thing.reach, PLAN.width(), PLAN.height());
        return thing;
    }
}
