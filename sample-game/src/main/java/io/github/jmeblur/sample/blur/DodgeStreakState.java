package io.github.jmeblur.sample.blur;

import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.sample.SampleState;
import io.github.jmeblur.sample.rules.Session;

/** A dodge smears the view sideways. */
public final class DodgeStreakState extends SampleState {
    private static final float PEAK = 36;

    private final BlurFilter filter;
    private final Session session;

    public DodgeStreakState(BlurFilter filter, Session session) {
        this.filter = filter;
        this.session = session;
        filter.setSigma(0);
    }

    @Override
    public void update(float tpf) {
        filter.setStreak(PEAK * session.dodging());
        filter.setEnabled(session.dodging() > 0);
    }
}
