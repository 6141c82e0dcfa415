package io.github.jmeblur.internal.focus;

import io.github.jmeblur.internal.gpu.Pass;

/** The focus filter keeps whole levels, and draws each in its ring or stripes. */
record IsobandCoverage(FocusPlan plan, ZonePlan zones, AtlasLayout layout, IsobandMesh bands) implements LevelCoverage {
    @Override
    public Pass restrict(Pass pass, int level, int step) {
        return pass.mesh(bands.of(zones.ofPass(level, step)));
    }

    /** The first level is the largest. If it is a mere band, storing a cleared atlas costs more than the load. */
    @Override
    public boolean fillsAtlas() {
        return zones.ofPass(0, plan.stepsOf(0).size() - 1).isWhole();
    }
}
