package io.github.jmeblur.internal.settings;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurMethod;

/** The settings of a blur that is the same all over the screen. */
public class UniformSettings extends FilterSettings {
    public final EnumSetting<BlurKernel> kernel = add(newKernel());
    public final EnumSetting<BlurMethod> method = add(new EnumSetting<>("method", BlurMethod.AUTO));
    public final FloatSetting streak = add(new FloatSetting("streak", 0, 0, 1000));
    public final FloatSetting streakAngle = add(new FloatSetting("streakAngle", 0, -Float.MAX_VALUE, Float.MAX_VALUE));

    @Override
    public BlurKernel kernel() {
        return kernel.get();
    }

    @Override
    public BlurMethod method() {
        return method.get();
    }

    @Override
    public int style() {
        return 2 * super.style() + (streak.get() > 0 ? 1 : 0);
    }

    @Override
    double pixelStreak(int height) {
        return inPixels(streak, height);
    }

    @Override
    double streakAngle() {
        return streak.get() > 0 ? streakAngle.get() : 0;
    }
}
