package io.github.jmeblur.internal.glass;

import io.github.jmeblur.BlurKernel;
import io.github.jmeblur.internal.gaussian.KernelSettings;
import io.github.jmeblur.internal.settings.BlurSettings;
import io.github.jmeblur.internal.settings.ColourSetting;
import io.github.jmeblur.internal.settings.CornerSetting;
import io.github.jmeblur.internal.settings.EnumSetting;
import io.github.jmeblur.internal.settings.FloatSetting;
import io.github.jmeblur.internal.settings.TextureSetting;
import io.github.jmeblur.internal.settings.VectorSetting;

/** The settings of frosted glass. */
public final class GlassSettings extends BlurSettings implements KernelSettings {
    /** Far outside any texture, yet small enough for a shader to multiply by the steepest slope. */
    private static final float FARTHEST = 1_000_000;

    /** A shorter gradient is a step. */
    private static final double SHORTEST_GRADIENT = 1e-9;

    public final EnumSetting<BlurKernel> kernel = add(newKernel());
    public final CornerSetting corners = add(new CornerSetting());
    public final TextureSetting mask = add(new TextureSetting("mask"));
    public final FloatSetting opacity = add(new FloatSetting("opacity", 1, 0, 1));
    public final FloatSetting refraction = add(new FloatSetting("refraction", 0, 0, 200));
    public final TextureSetting normalMap = add(new TextureSetting("normalMap"));
    public final VectorSetting normalScale = add(new VectorSetting("normalScale", 0, Float.MAX_VALUE, 1, 1));
    public final FloatSetting bevel = add(new FloatSetting("bevel", 0, 0, Float.MAX_VALUE));
    public final FloatSetting dispersion = add(new FloatSetting("dispersion", 0, 0, 1));
    public final FloatSetting rimLight = add(new FloatSetting("rimLight", 0, 0, 1));
    public final FloatSetting borderWidth = add(new FloatSetting("borderWidth", 0, 0, Float.MAX_VALUE));
    public final ColourSetting borderColor = add(new ColourSetting("borderColor", 1, 1));
    public final VectorSetting gradientStart = add(new VectorSetting("gradientStart", -FARTHEST, FARTHEST, 0, 0));
    public final VectorSetting gradientEnd = add(new VectorSetting("gradientEnd", -FARTHEST, FARTHEST, 0, 0));

    /** Whether the backdrop is read anywhere but straight behind. */
    public boolean refracts() {
        return refraction.get() > 0 && (bevel.get() > 0 || normalMap.get() != null);
    }

    public boolean hasBorder() {
        return borderWidth.get() > 0 && borderColor.get().a > 0;
    }

    /** The farthest, in pixels, that a slope of 1 moves any colour. */
    double shiftPerSlope(int viewHeight) {
        return inPixels(refraction, viewHeight) * (1 + dispersion.get());
    }

    /** A bevel's slope is at most 1, and so is a map's along each of its axes. */
    double longestShift(int viewHeight) {
        return shiftPerSlope(viewHeight) * ((bevel.get() > 0 ? 1 : 0) + (normalMap.get() == null ? 0 : 2));
    }

    boolean isProgressive() {
        return gradientSpan(0) != 0 || gradientSpan(1) != 0;
    }

    /** How much the strength of progressive glass grows along one axis of the texture. */
    double gradientSlope(int axis) {
        double length = Math.hypot(gradientSpan(0), gradientSpan(1));
        return gradientSpan(axis) / length / Math.max(length, SHORTEST_GRADIENT);
    }

    private double gradientSpan(int axis) {
        return (double) gradientEnd.get(axis) - gradientStart.get(axis);
    }

    @Override
    public BlurKernel kernel() {
        return kernel.get();
    }
}
