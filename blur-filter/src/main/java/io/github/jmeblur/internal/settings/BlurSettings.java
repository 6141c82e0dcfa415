package io.github.jmeblur.internal.settings;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.EdgeMode;

/** What every filter and every glass has: a strength, a quality and a look. */
public abstract class BlurSettings extends SettingGroup {
    private static final int MOST_CHOICES = 8;

    public final FloatSetting sigma = add(newSigma());
    public final IntSetting referenceHeight =
            add(new IntSetting("referenceHeight", 1080, height -> height >= 0, "0 or more"));
    public final EnumSetting<BlurQuality> quality = add(new EnumSetting<>("quality", BlurQuality.MEDIUM));
    public final ColourSetting tint = add(newTint());
    public final FloatSetting saturation = add(newSaturation());
    public final FloatSetting noise = add(new FloatSetting("noise", 0, 0, 32));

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

    /** A number that changes whenever the settings call for other shaders. */
    public int shaderKey() {
        return extendKey(extendKey(hasLook() ? 1 : 0, quality.get()), edge());
    }

    @SuppressWarnings("EnumOrdinal") // The number is only compared, never kept past a run.
    protected static int extendKey(int key, Enum<?> choice) {
        return MOST_CHOICES * key + choice.ordinal();
    }

    protected static int extendKey(int key, boolean flag) {
        return 2 * key + (flag ? 1 : 0);
    }

    public final double pixelSigma(int height) {
        return inPixels(sigma, height);
    }

    /** Converts a length in sigma's units, for a view this high. */
    public final double inPixels(FloatSetting length, int height) {
        int reference = referenceHeight.get();
        return reference == 0 ? length.get() : (double) length.get() * height / reference;
    }
}
