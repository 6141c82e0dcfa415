package io.github.jmeblur.internal.settings;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurMethod;

/** The settings of a blur that is the same all over the screen. */
public final class UniformSettings extends FilterSettings {
    public final EnumSetting<BlurKernel> kernel = add(newKernel());
    public final EnumSetting<BlurMethod> method = add(new EnumSetting<>("method", BlurMethod.AUTO));

    @Override
    public BlurKernel kernel() {
        return kernel.get();
    }

    @Override
    public BlurMethod method() {
        return method.get();
    }
}
