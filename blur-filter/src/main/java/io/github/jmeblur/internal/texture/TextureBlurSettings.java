package io.github.jmeblur.internal.texture;

import com.jme3.math.Vector4f;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.engine.Area;
import io.github.jmeblur.internal.gaussian.GaussianSettings;
import io.github.jmeblur.internal.settings.Checks;
import io.github.jmeblur.internal.settings.FlagSetting;
import io.github.jmeblur.internal.settings.IntSetting;
import io.github.jmeblur.internal.settings.VectorSetting;

/** The settings of a texture's blur, whose lengths are in texels. */
public final class TextureBlurSettings extends GaussianSettings {
    /** Fractions that add up to 1 may come to a little more as floats. */
    private static final float FAR_EDGE = 1.000001f;

    public final IntSetting padding = add(new IntSetting("padding", 0, texels -> texels >= 0, "0 or more"));
    public final FlagSetting weightedByAlpha = add(new FlagSetting("weightedByAlpha", true));
    private final VectorSetting region = add(new VectorSetting("region", 0, 1, 0, 0, 1, 1));

    public TextureBlurSettings() {
        referenceHeight.set(0);
    }

    public Vector4f region() {
        return new Vector4f(region.get(0), region.get(1), region.get(2), region.get(3));
    }

    public void setRegion(Vector4f box) {
        Checks.notNull("region", box, "a vector");
        if (!(box.z > 0 && box.w > 0 && box.x + box.z <= FAR_EDGE && box.y + box.w <= FAR_EDGE)) {
            throw new IllegalArgumentException("region is " + box
                    + " but must be an x, y, width and height that lie within 0 and 1, with some area");
        }
        region.set(box.x, box.y, box.z, box.w);
    }

    /** The region in texels. Its size is rounded by itself, so that it stays the same as the region moves. */
    public Area regionOf(Image source, Area store) {
        int width = Math.max(1, Math.round(region.get(2) * source.getWidth()));
        int height = Math.max(1, Math.round(region.get(3) * source.getHeight()));
        return store.set(0, 0, width, height)
                .move(
                        Math.min(source.getWidth() - width, Math.round(region.get(0) * source.getWidth())),
                        Math.min(source.getHeight() - height, Math.round(region.get(1) * source.getHeight())));
    }
}
