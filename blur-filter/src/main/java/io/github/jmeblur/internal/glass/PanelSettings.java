package io.github.jmeblur.internal.glass;

import io.github.jmeblur.internal.settings.FloatSetting;
import io.github.jmeblur.internal.settings.SettingGroup;

/** What a panel has beside its glass. */
public final class PanelSettings extends SettingGroup {
    public final FloatSetting width = add(new FloatSetting("width", 1, 0, Float.MAX_VALUE));
    public final FloatSetting height = add(new FloatSetting("height", 1, 0, Float.MAX_VALUE));
}
