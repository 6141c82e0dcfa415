package io.github.jmeblur.internal.lens;

import io.github.jmeblur.BlurQuality;

/**
 * What a quality spends on a lens. The more texels a disc spans where it is gathered, the sharper its edge, and its
 * cost grows with their square.
 *
 * @param block the side of a texel of level 0, in pixels
 * @param fieldsFrom the radius in pixels from which the fields take over from the last pass
 * @param fieldsBy that by which they have
 * @param firstRadius the radius in texels from which level 0 hands on to level 1
 * @param nearRadius likewise for the other levels of the near field
 * @param farRadius and of the far field, where lights show their discs
 * @param shrink by how many pixels the discs of level 0 are made smaller, for the blur that its texels add. It is
 *     fitted to the score against a traced lens, as far as the discs keep their size.
 */
record LensStrategy(
        int block,
        double fieldsFrom,
        double fieldsBy,
        double firstRadius,
        double nearRadius,
        double farRadius,
        double shrink) {
    private static final LensStrategy LOW = new LensStrategy(4, 2, 3.25, 2.4, 3, 4, 1.4);
    private static final LensStrategy MEDIUM = new LensStrategy(2, 2, 3, 2.6, 4, 6, 0.2);
    private static final LensStrategy HIGH = new LensStrategy(1, 0.5, 1.5, 4.5, 6, 7, 0);

    static LensStrategy of(BlurQuality quality) {
        return switch (quality) {
            case LOW -> LOW;
            case MEDIUM -> MEDIUM;
            case HIGH -> HIGH;
        };
    }

    /** In texels of that level. The handover takes one more. */
    double handsOnFrom(Field field, int level) {
        return level == 0 ? firstRadius : field == Field.NEAR ? nearRadius : farRadius;
    }
}
