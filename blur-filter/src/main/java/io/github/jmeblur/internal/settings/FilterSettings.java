package io.github.jmeblur.internal.settings;

import io.github.jmeblur.EdgeMode;

/** What every blur of a whole picture has. */
public abstract class FilterSettings extends BlurSettings {
    public final EnumSetting<EdgeMode> edgeMode = add(new EnumSetting<>("edgeMode", EdgeMode.CLAMP));
    public final FlagSetting frozen = add(new FlagSetting("frozen"));

    @Override
    public final EdgeMode edge() {
        return edgeMode.get();
    }
}
