package io.github.jmeblur.sample.blur;

import com.jme3.math.ColorRGBA;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.sample.SampleState;
import io.github.jmeblur.sample.rules.Session;

/** A shade's touch is a short pulse of blur, red and drained of colour. */
public final class HitPulseState extends SampleState {
    private static final float PEAK = 22;

    private final BlurFilter filter;
    private final Session session;
    private final ColorRGBA tint = new ColorRGBA(0.5f, 0.01f, 0.04f, 0);
    private int hits;

    public HitPulseState(BlurFilter filter, Session session) {
        this.filter = filter;
        this.session = session;
    }

    @Override
    public void update(float tpf) {
        if (session.round().hits() > hits) {
            filter.setSigma(PEAK);
            filter.fadeTo(0, 0.7f);
        }
        hits = session.round().hits();

        // A fade changes sigma alone; the look can follow it.
        float strength = filter.getSigma() / PEAK;
        filter.setTint(tint.setAlpha(0.3f * strength));
        filter.setSaturation(1 - 0.6f * strength);
        filter.setEnabled(filter.isFading());
    }
}
