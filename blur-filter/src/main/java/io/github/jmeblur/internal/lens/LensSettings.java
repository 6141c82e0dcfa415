package io.github.jmeblur.internal.lens;

import com.jme3.scene.Spatial;
import io.github.jmeblur.internal.settings.FilterSettings;
import io.github.jmeblur.internal.settings.FlagSetting;
import io.github.jmeblur.internal.settings.FloatSetting;
import io.github.jmeblur.internal.settings.IntSetting;
import io.github.jmeblur.internal.settings.PlaneSetting;
import io.github.jmeblur.internal.settings.VectorSetting;
import org.jspecify.annotations.Nullable;

/** The settings of depth of field. */
public final class LensSettings extends FilterSettings {
    public final FloatSetting focusDistance =
            add(new FloatSetting("focusDistance", 10, Float.MIN_VALUE, Float.MAX_VALUE));
    public final FloatSetting referenceDistance = add(new FloatSetting("referenceDistance", 0, 0, Float.MAX_VALUE));
    public final FloatSetting focusRange = add(new FloatSetting("focusRange", 0, 0, Float.MAX_VALUE));
    public final FloatSetting nearScale = add(new FloatSetting("nearScale", 1, 0, 1));
    public final IntSetting blades =
            add(new IntSetting("blades", 0, count -> count == 0 || (count >= 5 && count <= 9), "0, or from 5 to 9"));
    public final FlagSetting autoFocus = add(new FlagSetting("autoFocus"));
    public final VectorSetting focusPoint = add(new VectorSetting("focusPoint", 0, 1, 0.5f, 0.5f));
    public final FloatSetting focusSeconds = add(new FloatSetting("focusSeconds", 0.25f, 0, Float.MAX_VALUE));

    public final PlaneSetting waterPlane = add(new PlaneSetting("waterPlane"));

    /** Not saved. */
    public @Nullable Spatial focusTarget;

    boolean follows() {
        return focusTarget != null || autoFocus.get();
    }

    /** The most that the radius at infinity can be, in those of sigma. Only the GPU knows where a moving focus is. */
    double farScale() {
        if (referenceDistance.get() == 0) {
            return 1;
        }
        return follows() ? Double.POSITIVE_INFINITY : (double) referenceDistance.get() / focusDistance.get();
    }
}
