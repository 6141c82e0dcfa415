package io.github.jmeblur.internal.motion;

import io.github.jmeblur.BlurQuality;
import io.github.jmeblur.internal.settings.EnumSetting;
import io.github.jmeblur.internal.settings.FloatSetting;
import io.github.jmeblur.internal.settings.IntSetting;
import io.github.jmeblur.internal.settings.PlaneSetting;
import io.github.jmeblur.internal.settings.SettingGroup;

/** The settings of motion blur. */
public final class MotionSettings extends SettingGroup {
    public final FloatSetting shutterSeconds = add(new FloatSetting("shutterSeconds", 1 / 120f, 0, 1));
    public final FloatSetting maxLength = add(new FloatSetting("maxLength", 96, 0, 256));
    public final IntSetting referenceHeight = add(newReferenceHeight());
    public final EnumSetting<BlurQuality> quality = add(newQuality());
    public final FloatSetting cameraRotationScale = add(new FloatSetting("cameraRotationScale", 1, 0, 1));
    public final FloatSetting cameraMovementScale = add(new FloatSetting("cameraMovementScale", 1, 0, 1));
    public final FloatSetting objectScale = add(new FloatSetting("objectScale", 1, 0, 1));
    public final PlaneSetting waterPlane = add(new PlaneSetting("waterPlane"));

    /** Whether these settings can smear anything. */
    boolean blurs() {
        return shutterSeconds.get() > 0
                && maxLength.get() > 0
                && cameraRotationScale.get() + cameraMovementScale.get() + objectScale.get() > 0;
    }

    double longestSmear(int height) {
        return inPixels(maxLength, referenceHeight, height);
    }
}
