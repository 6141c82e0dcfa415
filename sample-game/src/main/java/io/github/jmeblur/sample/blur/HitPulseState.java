package io.github.jmeblur.sample.blur;

import com.jme3.math.ColorRGBA;
import io.github.jmeblur.BlurFilter;
import io.github.jmeblur.ZoomBlurFilter;
import io.github.jmeblur.sample.SampleState;
import io.github.jmeblur.sample.rules.Session;

/** A shade's touch throws the view outwards with a twist, and turns it soft, red and pale for a moment. */
public final class HitPulseState extends SampleState {
    private static final float PEAK = 2;
    private static final float SECONDS = 0.7f;

    private final BlurFilter filter;
    private final ZoomBlurFilter zoom;
    private final Session session;
    private final ColorRGBA tint = new ColorRGBA(0.5f, 0.01f, 0.04f, 0);
    private int hits;

    public HitPulseState(BlurFilter filter, ZoomBlurFilter zoom, Session session) {
        this.zoom = zoom;
        filter.setSigma(0);
        zoom.setClearRadius(0.12f);
        this.filter = filter;
        this.session = session;
    }

    @Override
    public void update(float tpf) {
        if (session.round().hits() > hits) {
            filter.setSigma(PEAK);
            filter.fadeTo(0, SECONDS);
            zoom.setZoom(0.25f);
            zoom.setSpin(0.12f);
            zoom.fadeTo(0, 0, SECONDS);
        }
        hits = session.round().hits();

        // A fade changes sigma alone; the look can follow it.
        float strength = filter.getSigma() / PEAK;
        filter.setTint(tint.setAlpha(0.12f * strength));
        filter.setSaturation(1 - 0.3f * strength);
        filter.setEnabled(filter.isFading());
        zoom.setEnabled(zoom.isFading());
    }
}
