package io.github.jmeblur.internal.settings;

import io.github.jmeblur.BlurKernel;

/** The settings of frosted glass. */
public final class GlassSettings extends BlurSettings {
    public final EnumSetting<BlurKernel> kernel = add(newKernel());
    public final FloatSetting cornerRadius = add(new FloatSetting("cornerRadius", 0, 0, Float.MAX_VALUE));
    public final TextureSetting mask = add(new TextureSetting("mask"));
    public final FloatSetting opacity = add(new FloatSetting("opacity", 1, 0, 1));

    @Override
    public BlurKernel kernel() {
        return kernel.get();
    }
}
