package io.github.jmeblur.sample.blur;

import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.FocusBlurFilter;
import io.github.jmeblur.sample.SampleState;
import io.github.jmeblur.sample.rules.Session;

/** Sprinting blurs the edges of the view. */
public final class SprintBlurState extends SampleState {
    private final FocusBlurFilter filter;
    private final Session session;
    private boolean sprinting;

    public SprintBlurState(FocusBlurFilter filter, Session session) {
        this.filter = filter;
        this.session = session;
        filter.setSigma(0);
        filter.setInner(0.35f);
        filter.setOuter(1.2f);
        // Moving pictures hide what LOW gives up.
        filter.setQuality(BlurQuality.LOW);
    }

    @Override
    public void update(float tpf) {
        if (sprinting != session.isSprinting()) {
            sprinting = !sprinting;
            filter.fadeTo(sprinting ? 15 : 0, 0.3f);
        }
        // Even at sigma 0, an enabled filter costs a pass.
        filter.setEnabled(sprinting || filter.isFading());
    }
}
