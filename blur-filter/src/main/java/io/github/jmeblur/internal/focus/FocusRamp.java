package io.github.jmeblur.internal.focus;

import com.jme3.material.Material;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import io.github.jmeblur.EdgeMode;
import io.github.jmeblur.FocusShape;
import io.github.jmeblur.internal.gaussian.BlurSpec;
import io.github.jmeblur.internal.gpu.LinearImages;
import io.github.jmeblur.internal.gpu.Sampler;
import io.github.jmeblur.internal.gpu.Uniforms;

/** Follows the settings that say how strong the focus filter is where, and hands them to Focus.frag. */
final class FocusRamp {
    private final FocusSettings settings;
    private final Ramp ramp = new Ramp();
    private final LinearImages mapData = new LinearImages();

    FocusRamp(FocusSettings settings) {
        this.settings = settings;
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
                settings.inner.get(),
                settings.outer.get());
    }

    void requireMap() {
        if (settings.shape.get() == FocusShape.MAP && settings.strengthMap.get() == null) {
            throw new IllegalStateException("shape is MAP but strengthMap is null. Set a map or another shape.");
        }
    }

    void applyTo(Material material, Sampler map) {
        material.setInt(
                "Shape",
                switch (ramp.shape) {
                    case RADIAL -> 1;
                    case BAND -> 2;
                    case GRADIENT -> 3;
                    case MAP -> 4;
                });
        Texture2D texture = settings.strengthMap.get();
        if (ramp.shape == FocusShape.MAP && texture != null) {
            map.show(
                    mapData.of(texture.getImage()),
                    texture.getMagFilter() == Texture.MagFilter.Bilinear,
                    EdgeMode.CLAMP);
        } else {
            map.hide();
        }
        Uniforms.set(material, "Line", ramp.centreX, ramp.centreY, ramp.normalX, ramp.normalY);
        Uniforms.set(material, "Ramp", ramp.inner, ramp.slope, 0, 0);
    }

    void endFrame() {
        mapData.endFrame();
    }

    void release() {
        mapData.releaseAll();
    }
}
