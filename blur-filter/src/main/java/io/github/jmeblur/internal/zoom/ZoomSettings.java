package io.github.jmeblur.internal.zoom;

import com.jme3.math.FastMath;
import com.jme3.scene.Spatial;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.internal.settings.EnumSetting;
import io.github.jmeblur.internal.settings.FloatSetting;
import io.github.jmeblur.internal.settings.SettingGroup;
import io.github.jmeblur.internal.settings.VectorSetting;
import org.jspecify.annotations.Nullable;

/** The settings of radial blur. */
public final class ZoomSettings extends SettingGroup {
    public final FloatSetting zoom = add(new FloatSetting("zoom", 0.1f, 0, 0.9f));
    public final FloatSetting spin = add(new FloatSetting("spin", 0, -FastMath.PI, FastMath.PI));
    public final VectorSetting center = add(newCenter());
    public final FloatSetting clearRadius = add(new FloatSetting("clearRadius", 0, 0, FARTHEST));
    public final EnumSetting<BlurQuality> quality = add(newQuality());

    /** A part of the game, and so not saved. */
    public @Nullable Spatial centerTarget;

    boolean blurs() {
        return zoom.get() > 0 || spin.get() != 0;
    }
}
