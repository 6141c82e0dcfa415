package io.github.jmeblur.sample.blur;

import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.sample.SampleState;

/** While enabled, the world is faded into a blur and then frozen. */
public final class PauseBlurState extends SampleState {
    private final BlurFilter filter;

    public PauseBlurState(BlurFilter filter) {
        this.filter = filter;
        filter.setSigma(0);
        filter.setNoise(1);
    }

    @Override
    protected void onEnable() {
        filter.setEnabled(true);
        filter.fadeTo(14, 0.4f);
        // It waits for the fade, and keeps the frame that the fade ends on.
        filter.setFrozen(true);
    }

    @Override
    protected void onDisable() {
        filter.setFrozen(false);
        filter.setSigma(0);
        filter.setEnabled(false);
    }
}
