package io.github.jmeblur.internal.focus;

import com.jme3.texture.Texture2D;
import io.github.jmeblur.FocusShape;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gpu.LinearImages;
import io.github.jmeblur.internal.gpu.Pass;

/** Follows the settings that say how strong the focus filter is where, and hands them to Strength.glsllib. */
final class FocusRamp {
    private final FocusSettings settings;
    private final Ramp ramp = new Ramp();
    private final LinearImages linearImages;

    FocusRamp(FocusSettings settings, LinearImages linearImages) {
        this.settings = settings;
        this.linearImages = linearImages;
    }

    Ramp ramp() {
        return ramp;
    }

    void follow(BlurSpec spec) {
        ramp.set(
                settings.shape.get(),
                settings.center.get(0),
                settings.center.get(1),
                settings.angle.get(),
                (double) spec.width() / spec.height(),
                settings.round.get(),
                settings.inner.get(),
                settings.outer.get());
    }

    void requireMap() {
        if (settings.shape.get() == FocusShape.MAP && settings.strengthMap.get() == null) {
            throw new IllegalStateException("shape is MAP but strengthMap is null. Set a map or another shape.");
        }
    }

    Pass applyTo(Pass pass) {
        Texture2D map = settings.strengthMap.get();
        if (ramp.shape == FocusShape.MAP && map != null) {
            pass.read("StrengthMap", linearImages.of(map.getImage()), map.getMagFilter());
        } else {
            pass.setTexture("StrengthMap", null);
        }
        return pass.setInt(
                        "Shape",
                        switch (ramp.shape) {
                            case RADIAL -> 1;
                            case BAND -> 2;
                            case GRADIENT -> 3;
                            case MAP -> 4;
                        })
                .setVector2("Center", ramp.centreX, ramp.centreY)
                .setVector2("LineNormal", ramp.normalX, ramp.normalY)
                .setFloat("Stretch", ramp.stretch)
                .setFloat("RampStart", ramp.inner)
                .setFloat("RampSlope", ramp.slope);
    }
}
