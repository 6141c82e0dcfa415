package io.github.jmeblur.internal.focus;

import io.github.jmeblur.internal.gpu.Pass;

/** Where the levels of a varying blur will be read, and so what is drawn and kept of them. */
public interface LevelCoverage {
    /** Limits the next draw of one of a level's steps. The last step goes to the atlas. */
    Pass restrict(Pass pass, int level, int step);

    AtlasLayout layout();

    /** Whether so much of the atlas is drawn that a tiled GPU gains by clearing it, instead of loading it. */
    boolean fillsAtlas();
}
