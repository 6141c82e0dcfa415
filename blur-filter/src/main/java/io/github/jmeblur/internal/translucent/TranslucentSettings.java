package io.github.jmeblur.internal.translucent;

import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.internal.settings.EnumSetting;
import io.github.jmeblur.internal.settings.SettingGroup;

/** The settings of the translucent bucket's blur. Its strength is that of the filters before it. */
public final class TranslucentSettings extends SettingGroup {
    public final EnumSetting<BlurQuality> quality = add(newQuality());
}
