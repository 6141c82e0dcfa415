package io.github.jmeblur.internal.gaussian;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.internal.settings.EnumSetting;
import io.github.jmeblur.internal.settings.FilterSettings;
import io.github.jmeblur.internal.settings.FloatSetting;

/** The settings of a blur that is the same all over the screen. */
public class GaussianSettings extends FilterSettings implements KernelSettings {
    public final EnumSetting<BlurKernel> kernel = add(newKernel());
    public final EnumSetting<BlurMethod> method = add(new EnumSetting<>("method", BlurMethod.AUTO));
    public final FloatSetting streak = add(new FloatSetting("streak", 0, 0, 1000));
    public final FloatSetting streakAngle = add(new FloatSetting("streakAngle", 0, -Float.MAX_VALUE, Float.MAX_VALUE));

    public GaussianSettings() {
        addShaderCondition(() -> streak.get() > 0);
    }

    @Override
    public BlurKernel kernel() {
        return kernel.get();
    }

    @Override
    public BlurMethod method() {
        return method.get();
    }

    @Override
    public double pixelStreak(int height) {
        return inPixels(streak, height);
    }

    @Override
    public double streakAngle() {
        return streak.get() > 0 ? streakAngle.get() : 0;
    }
}
