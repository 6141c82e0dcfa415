package io.github.jmeblur.volume;

import io.github.jmeblur.internal.settings.ColourSetting;
import io.github.jmeblur.internal.settings.EnumSetting;
import io.github.jmeblur.internal.settings.FlagSetting;
import io.github.jmeblur.internal.settings.FloatSetting;
import io.github.jmeblur.internal.settings.SettingGroup;
import io.github.jmeblur.internal.settings.VectorSetting;

/** The settings of a blur volume. */
final class VolumeSettings extends SettingGroup {
    final VectorSetting halfExtents = add(new VectorSetting("halfExtents", 0, Float.MAX_VALUE, 1, 1, 1));
    final FloatSetting radius = add(new FloatSetting("radius", 1, 0, Float.MAX_VALUE));
    final FloatSetting sigma = add(newSigma());
    final FloatSetting priority = add(new FloatSetting("priority", 0, -Float.MAX_VALUE, Float.MAX_VALUE));
    final FloatSetting weight = add(new FloatSetting("weight", 1, 0, 1));
    final FloatSetting blendDistance = add(new FloatSetting("blendDistance", 0, 0, Float.MAX_VALUE));
    final FlagSetting overridesTint = add(new FlagSetting("overridesTint"));
    final ColourSetting tint = add(newTint());
    final FlagSetting overridesSaturation = add(new FlagSetting("overridesSaturation"));
    final FloatSetting saturation = add(newSaturation());
    final EnumSetting<VolumeShape> shape = add(new EnumSetting<>("shape", VolumeShape.GLOBAL));
}
