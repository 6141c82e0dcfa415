package io.github.jmeblur.volume;

import com.jme3.math.ColorRGBA;
import io.github.jmeblur.AbstractBlurFilter;
import io.github.jmeblur.BlurFilter;

/** All that a filter shows apart from its sigma, under the volumes round a camera. */
final class BlendedLook {
    /** The filter's own look is all there once the volumes count for this much. */
    private static final double FULLY_SHOWN_AT = 0.5;

    private final BlendedValue red = new BlendedValue(Float.NaN);
    private final BlendedValue green = new BlendedValue(Float.NaN);
    private final BlendedValue blue = new BlendedValue(Float.NaN);
    private final BlendedValue alpha = new BlendedValue(0);
    private final BlendedValue saturation = new BlendedValue(1);
    private final BlendedValue noise = new BlendedValue(0);
    private final BlendedValue streak = new BlendedValue(0);
    private final BlendedValue[] all = {red, green, blue, alpha, saturation, noise, streak};
    private final ColorRGBA tint = new ColorRGBA();

    /** Blended as sigma is, with 1 for each volume that blurs. */
    private double blurring;

    void restart() {
        blurring = 0;
        for (BlendedValue number : all) {
            number.restart();
        }
    }

    void blend(VolumeSettings volume, double share) {
        blurring = blurring * (1 - share) + (volume.sigma.get() > 0 ? share : 0);
        if (volume.overridesTint.get()) {
            ColorRGBA colour = volume.tint.get();
            red.moveToward(colour.r, share);
            green.moveToward(colour.g, share);
            blue.moveToward(colour.b, share);
            alpha.moveToward(colour.a, share);
        }
        if (volume.overridesSaturation.get()) {
            saturation.moveToward(volume.saturation.get(), share);
        }
    }

    /** Returns whether the volumes leave anything to show. */
    boolean applyTo(AbstractBlurFilter filter) {
        double presence = Math.max(blurring, Math.max(alpha.overridden(), saturation.overridden()));
        // A disabled filter shows nothing, so its own look must fade in from there. While disabled, it has it all back.
        double shown = presence == 0 ? 1 : Math.min(1, presence / FULLY_SHOWN_AT);
        filter.getTint(tint);
        boolean isOwn = red.differsFrom(tint.r)
                || green.differsFrom(tint.g)
                || blue.differsFrom(tint.b)
                || alpha.differsFrom(tint.a);
        filter.setTint(tint.set(
                red.resolve(tint.r, isOwn, shown),
                green.resolve(tint.g, isOwn, shown),
                blue.resolve(tint.b, isOwn, shown),
                alpha.resolve(tint.a, isOwn, shown)));
        filter.setSaturation(saturation.resolve(filter.getSaturation(), shown));
        filter.setNoise(noise.resolve(filter.getNoise(), shown));
        if (filter instanceof BlurFilter uniform) {
            uniform.setStreak(streak.resolve(uniform.getStreak(), shown));
        }
        return presence > 0;
    }
}
