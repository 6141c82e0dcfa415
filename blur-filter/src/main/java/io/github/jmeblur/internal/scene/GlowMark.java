package io.github.jmeblur.internal.scene;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;

/** The colour that a spatial glows in. As user data the mark is cloned and saved, and loads without the library. */
public final class GlowMark {
    private static final String KEY = "JmeBlurGlow";

    private GlowMark() {}

    /** It copies the colour, and allocates only for a new mark. */
    public static void set(Spatial spatial, @Nullable ColorRGBA colour) {
        ColorRGBA known = of(spatial);
        if (known != null && colour != null) {
            known.set(colour);
        } else {
            spatial.setUserData(KEY, colour == null ? null : colour.clone());
        }
    }

    /** Its own mark, which callers must not change or hand out. */
    public static @Nullable ColorRGBA of(Spatial spatial) {
        Object mark = spatial.getUserData(KEY);
        return mark instanceof ColorRGBA colour ? colour : null;
    }

    /** Its own mark, or else the first above it. */
    public static @Nullable ColorRGBA nearest(Spatial spatial) {
        for (Spatial above = spatial; above != null; above = above.getParent()) {
            ColorRGBA mark = of(above);
            if (mark != null) {
                return mark;
            }
        }
        return null;
    }
}
