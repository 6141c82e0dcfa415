package io.github.jmeblur.internal.settings;

import io.github.jmeblur.volume.VolumeShape;

/** The settings of a blur volume. */
public final class VolumeSettings extends SettingGroup {
    public final EnumSetting<VolumeShape> shape = add(new EnumSetting<>("shape", VolumeShape.GLOBAL));
    public final VectorSetting halfExtents = add(new VectorSetting("halfExtents", 0, Float.MAX_VALUE, 1, 1, 1));
    public final FloatSetting radius = add(new FloatSetting("radius", 1, 0, Float.MAX_VALUE));
    public final FloatSetting sigma = add(newSigma());
    public final FloatSetting priority = add(new FloatSetting("priority", 0, -Float.MAX_VALUE, Float.MAX_VALUE));
    public final FloatSetting weight = add(new FloatSetting("weight", 1, 0, 1));
    public final FloatSetting blendDistance = add(new FloatSetting("blendDistance", 0, 0, Float.MAX_VALUE));
}
