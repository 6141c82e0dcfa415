package io.github.jmeblur.internal.lens;

/** Kinds of patch, by the discs of one field and one level that reach them. The ranks are those of Patches.glsllib. */
enum Patches {
    UNREACHED(0, 0),
    REACHED(1, 3),
    /** Reached only by the discs of coarser levels. */
    COARSER(1, 1),
    /** Even is where the level's own discs have one radius. */
    COARSER_OR_EVEN(1, 2),
    VARIED(3, 3),
    EVEN_OR_VARIED(2, 3);

    final int leastRank;
    final int highestRank;

    Patches(int leastRank, int highestRank) {
        this.leastRank = leastRank;
        this.highestRank = highestRank;
    }
}
