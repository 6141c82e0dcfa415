package io.github.jmeblur.internal.glow;

import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.GlowSource;
import io.github.jmeblur.internal.settings.ColourSetting;
import io.github.jmeblur.internal.settings.EnumSetting;
import io.github.jmeblur.internal.settings.FloatSetting;
import io.github.jmeblur.internal.settings.IntSetting;
import io.github.jmeblur.internal.settings.SettingGroup;
import io.github.jmeblur.internal.settings.TextureSetting;

/** The settings of bloom. */
public final class GlowSettings extends SettingGroup {
    public final FloatSetting sigma = add(new FloatSetting("sigma", 96, 0, 1000));
    public final IntSetting referenceHeight = add(newReferenceHeight());
    public final EnumSetting<BlurQuality> quality = add(newQuality());
    public final FloatSetting spread = add(new FloatSetting("spread", 1, 0, Float.MAX_VALUE));
    public final FloatSetting intensity = add(new FloatSetting("intensity", 1, 0, Float.MAX_VALUE));
    public final FloatSetting threshold = add(new FloatSetting("threshold", 0.7f, 0, Float.MAX_VALUE));
    public final EnumSetting<GlowSource> source = add(new EnumSetting<>("source", GlowSource.PICTURE));
    public final ColourSetting color = add(ColourSetting.ofLight("color", 1));
    public final TextureSetting dirt = add(new TextureSetting("dirt"));
    public final FloatSetting dirtIntensity = add(new FloatSetting("dirtIntensity", 1, 0, Float.MAX_VALUE));

    public boolean takesObjects() {
        return source.get() != GlowSource.PICTURE;
    }

    boolean takesPicture() {
        return source.get() != GlowSource.OBJECTS;
    }

    GlowSpec spec(int width, int height, int sizeLimit) {
        return new GlowSpec(width, height, pixelSigma(height), spread.get(), quality.get(), sizeLimit);
    }

    /** As comparing with {@link #spec}, but it allocates nothing. */
    boolean asksFor(GlowSpec spec, int width, int height) {
        return spec.width() == width
                && spec.height() == height
                && spec.sigma() == pixelSigma(height)
                && spec.spread() == spread.get()
                && spec.quality() == quality.get();
    }

    private double pixelSigma(int height) {
        return inPixels(sigma, referenceHeight, height);
    }
}
