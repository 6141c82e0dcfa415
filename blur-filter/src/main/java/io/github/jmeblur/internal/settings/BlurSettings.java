package io.github.jmeblur.internal.settings;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.EdgeMode;

/** What every filter and every glass has: a strength, a quality and a look. */
public abstract class BlurSettings extends SettingGroup {
    public final FloatSetting sigma = add(newSigma());
    public final IntSetting referenceHeight = add(newReferenceHeight());
    public final EnumSetting<BlurQuality> quality = add(newQuality());
    public final ColourSetting tint = add(newTint());
    public final FloatSetting saturation = add(newSaturation());
    public final FloatSetting noise = add(new FloatSetting("noise", 0, 0, 32));

    protected BlurSettings() {
        addShaderCondition(this::hasLook);
    }

    protected static EnumSetting<BlurKernel> newKernel() {
        return new EnumSetting<>("kernel", BlurKernel.GAUSSIAN);
    }

    public final BlurQuality quality() {
        return quality.get();
    }

    public EdgeMode edge() {
        return EdgeMode.CLAMP;
    }

    public final boolean hasLook() {
        return tint.get().a > 0 || saturation.get() != 1 || noise.get() > 0;
    }

    public final double pixelSigma(int height) {
        return inPixels(sigma, height);
    }

    /** Converts a length in sigma's units, for a view this high. */
    public final double inPixels(FloatSetting length, int height) {
        return inPixels(length, referenceHeight, height);
    }
}
