package io.github.jmeblur.internal.glass;

import io.github.jmeblur.internal.focus.FocusPlan;
import io.github.jmeblur.internal.gaussian.BlurPlan;
import io.github.jmeblur.internal.gaussian.BlurPlanner;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import org.jspecify.annotations.Nullable;

/**
 * What is drawn for a backdrop.
 *
 * @param base even glass's blur, or for progressive glass the sharp copy that weak blurs are gathered from
 * @param focus progressive glass's levels
 */
record GlassPlan(BlurSpec spec, BlurPlan base, @Nullable FocusPlan focus) {
    static GlassPlan of(BlurSpec spec, boolean progressive) {
        return progressive
                ? new GlassPlan(spec, BlurPlanner.plan(spec.withSigma(0)), FocusPlan.of(spec))
                : new GlassPlan(spec, BlurPlanner.plan(spec), null);
    }

    boolean isProgressive() {
        return focus != null;
    }

    /** Quicker than comparing every pass. */
    boolean isSameAs(GlassPlan other) {
        return spec.equals(other.spec) && isProgressive() == other.isProgressive();
    }
}
