package io.github.jmeblur.volume;

import io.github.jmeblur.internal.settings.ColourSetting;
import io.github.jmeblur.internal.settings.EnumSetting;
import io.github.jmeblur.internal.settings.FlagSetting;
import io.github.jmeblur.internal.settings.FloatSetting;
import io.github.jmeblur.internal.settings.SettingGroup;
import io.github.jmeblur.internal.settings.VectorSetting;

/** The settings of a blur volume. */
public final class VolumeSettings<S extends Enum<S>> extends SettingGroup {
    public final EnumSetting<S> shape;
    public final VectorSetting halfExtents = add(new VectorSetting("halfExtents", 0, Float.MAX_VALUE, 1, 1, 1));
    public final FloatSetting radius = add(new FloatSetting("radius", 1, 0, Float.MAX_VALUE));
    public final FloatSetting sigma = add(newSigma());
    public final FloatSetting priority = add(new FloatSetting("priority", 0, -Float.MAX_VALUE, Float.MAX_VALUE));
    public final FloatSetting weight = add(new FloatSetting("weight", 1, 0, 1));
    public final FloatSetting blendDistance = add(new FloatSetting("blendDistance", 0, 0, Float.MAX_VALUE));
    public final FlagSetting overridesTint = add(new FlagSetting("overridesTint"));
    public final ColourSetting tint = add(newTint());
    public final FlagSetting overridesSaturation = add(new FlagSetting("overridesSaturation"));
    public final FloatSetting saturation = add(newSaturation());

    /** The shapes are public, in a package that depends on this one. */
    public VolumeSettings(S defaultShape) {
        shape = add(new EnumSetting<>("shape", defaultShape));
    }
}
