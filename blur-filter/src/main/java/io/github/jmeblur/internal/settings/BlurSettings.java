package io.github.jmeblur.internal.settings;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.gaussian.BlurSpec;

/** What every filter and every glass has: a strength, a quality and a look. */
public abstract class BlurSettings extends SettingGroup {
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

    public BlurKernel kernel() {
        return BlurKernel.GAUSSIAN;
    }

    public BlurMethod method() {
        return BlurMethod.AUTO;
    }

    public EdgeMode edge() {
        return EdgeMode.CLAMP;
    }

    protected double pixelStreak(int height) {
        return 0;
    }

    protected double streakAngle() {
        return 0;
    }

    public final boolean hasLook() {
        return tint.get().a > 0 || saturation.get() != 1 || noise.get() > 0;
    }

    /** A number that changes whenever the settings call for other shaders. */
    @SuppressWarnings("EnumOrdinal") // The number is only compared, never kept past a run.
    public int style() {
        int choices =
                ((kernel().ordinal() * 4 + quality.get().ordinal()) * 4 + method().ordinal()) * 4 + edge().ordinal();
        return 2 * choices + (hasLook() ? 1 : 0);
    }

    /** What these settings ask for in a view of this size. */
    public final BlurSpec spec(int width, int height) {
        return new BlurSpec(
                width,
                height,
                inPixels(sigma, height),
                kernel(),
                quality.get(),
                method(),
                edge(),
                pixelStreak(height),
                streakAngle());
    }

    /** Whether {@link #spec} would return this, found without allocating. */
    public final boolean asksFor(BlurSpec spec, int width, int height) {
        return spec.width() == width
                && spec.height() == height
                && spec.sigma() == inPixels(sigma, height)
                && spec.streak() == pixelStreak(height)
                && spec.streakAngle() == streakAngle()
                && hasStyle(spec);
    }

    /** Whether the spec differs from these settings in nothing but size and strength. */
    private boolean hasStyle(BlurSpec spec) {
        return spec.kernel() == kernel()
                && spec.quality() == quality.get()
                && spec.method() == method()
                && spec.edge() == edge();
    }

    /** Converts a length in sigma's units, for a view this high. */
    public final double inPixels(FloatSetting length, int height) {
        int reference = referenceHeight.get();
        return reference == 0 ? length.get() : (double) length.get() * height / reference;
    }
}
