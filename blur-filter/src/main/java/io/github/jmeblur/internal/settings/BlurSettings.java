package io.github.jmeblur.internal.settings;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.BlurMethod;
import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.internal.plan.BlurSpec;

/** What every filter and every glass has: a strength, a quality and a look. */
public abstract class BlurSettings extends SettingGroup {
    public final FloatSetting sigma = add(newSigma());
    public final IntSetting referenceHeight = add(new IntSetting("referenceHeight", 1080, 0));
    public final EnumSetting<BlurQuality> quality = add(new EnumSetting<>("quality", BlurQuality.MEDIUM));
    public final TintSetting tint = add(new TintSetting());
    public final FloatSetting saturation = add(new FloatSetting("saturation", 1, 0, 4));
    public final FloatSetting noise = add(new FloatSetting("noise", 0, 0, 32));

    static EnumSetting<BlurKernel> newKernel() {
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

    public final boolean isGraded() {
        return tint.get().a > 0 || saturation.get() != 1;
    }

    public final boolean isGrainy() {
        return noise.get() > 0;
    }

    /** What these settings ask for in a view of this size. */
    public final BlurSpec spec(int width, int height) {
        return new BlurSpec(width, height, pixelSigma(height), kernel(), quality.get(), method(), edge());
    }

    /** Whether {@link #spec} would return this, found without allocating. */
    public final boolean asksFor(BlurSpec spec, int width, int height) {
        return spec.width() == width && spec.height() == height && spec.sigma() == pixelSigma(height) && hasStyle(spec);
    }

    /** Whether the spec differs from these settings in nothing but size and strength. */
    public final boolean hasStyle(BlurSpec spec) {
        return spec.kernel() == kernel()
                && spec.quality() == quality.get()
                && spec.method() == method()
                && spec.edge() == edge();
    }

    private double pixelSigma(int height) {
        int reference = referenceHeight.get();
        return reference == 0 ? sigma.get() : (double) sigma.get() * height / reference;
    }
}
