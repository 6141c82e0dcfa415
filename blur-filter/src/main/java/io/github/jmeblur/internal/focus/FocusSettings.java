package io.github.jmeblur.internal.focus;

import io.github.jmeblur.FocusShape;
import io.github.jmeblur.internal.gaussian.KernelSettings;
import io.github.jmeblur.internal.settings.EnumSetting;
import io.github.jmeblur.internal.settings.FilterSettings;
import io.github.jmeblur.internal.settings.FlagSetting;
import io.github.jmeblur.internal.settings.FloatSetting;
import io.github.jmeblur.internal.settings.TextureSetting;
import io.github.jmeblur.internal.settings.VectorSetting;

/** The settings of a blur that varies over the screen. */
public final class FocusSettings extends FilterSettings implements KernelSettings {
    public final EnumSetting<FocusShape> shape = add(new EnumSetting<>("shape", FocusShape.RADIAL));
    public final VectorSetting center = add(newCenter());
    public final FloatSetting inner = add(new FloatSetting("inner", 0, -FARTHEST, FARTHEST));
    public final FloatSetting outer = add(new FloatSetting("outer", 0.8f, -FARTHEST, FARTHEST));
    public final FloatSetting angle = add(new FloatSetting("angle", 0, -Float.MAX_VALUE, Float.MAX_VALUE));
    public final FlagSetting round = add(new FlagSetting("round"));
    public final TextureSetting strengthMap = add(new TextureSetting("strengthMap"));
    public final FlagSetting haloFree = add(new FlagSetting("haloFree"));
}
