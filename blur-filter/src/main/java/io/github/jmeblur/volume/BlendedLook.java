package io.github.jmeblur.volume;

import com.jme3.math.ColorRGBA;
import io.github.jmeblur.AbstractBlurFilter;
import io.github.jmeblur.internal.settings.VolumeSettings;

/** A filter's tint and saturation under the volumes round a camera. */
final class BlendedLook {
    private final Borrowed red = new Borrowed();
    private final Borrowed green = new Borrowed();
    private final Borrowed blue = new Borrowed();
    private final Borrowed alpha = new Borrowed();
    private final Borrowed saturation = new Borrowed();
    private final ColorRGBA tint = new ColorRGBA();

    void restart() {
        red.restart();
        green.restart();
        blue.restart();
        alpha.restart();
        saturation.restart();
    }

    void blend(VolumeSettings<VolumeShape> volume, double share) {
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

    /** Returns whether any volume has had a say. */
    boolean applyTo(AbstractBlurFilter filter) {
        filter.getTint(tint);
        boolean isOwn = red.differsFrom(tint.r)
                || green.differsFrom(tint.g)
                || blue.differsFrom(tint.b)
                || alpha.differsFrom(tint.a);
        filter.setTint(tint.set(
                red.resolve(tint.r, isOwn),
                green.resolve(tint.g, isOwn),
                blue.resolve(tint.b, isOwn),
                alpha.resolve(tint.a, isOwn)));
        float current = filter.getSaturation();
        filter.setSaturation(saturation.resolve(current, saturation.differsFrom(current)));
        return alpha.isChanged() || saturation.isChanged();
    }
}
