package io.github.jmeblur.internal.engine;

/** Gathers rectangles into a few larger ones, wherever blurring the gap costs less than blurring each apart. */
public final class RegionMerger {
    /** What the extra draws of one more region cost, in pixels. */
    private static final double OVERHEAD = 128 * 128;

    /** Each region is a copy and a draw in every pass. Past this many, the overhead counts for more and more. */
    private static final int MOST_REGIONS = 4;

    private final Area union = new Area();

    /** The blur of each region also covers this many pixels round it. */
    public void merge(Regions regions, double reach) {
        double overhead = OVERHEAD;
        do {
            mergeWhileCheaper(regions, reach, overhead);
            overhead *= 2;
        } while (regions.count() > MOST_REGIONS);
    }

    private void mergeWhileCheaper(Regions regions, double reach, double overhead) {
        int before;
        do {
            before = regions.count();
            for (int i = 0; i < regions.count(); i++) {
                for (int j = regions.count() - 1; j > i; j--) {
                    union.set(regions.get(i)).include(regions.get(j));
                    if (cost(union, reach) <= cost(regions.get(i), reach) + cost(regions.get(j), reach) + overhead) {
                        regions.get(i).set(union);
                        regions.remove(j);
                    }
                }
            }
        } while (regions.count() < before);
    }

    private static double cost(Area area, double reach) {
        return (area.width() + 2 * reach) * (area.height() + 2 * reach);
    }
}
