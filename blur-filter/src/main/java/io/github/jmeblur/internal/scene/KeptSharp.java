package io.github.jmeblur.internal.scene;

import com.jme3.scene.Spatial;

/** Marks a spatial that gets no blur. As user data the mark is cloned and saved, and loads without the library. */
public final class KeptSharp {
    private static final String KEY = "JmeBlurKeptSharp";

    private KeptSharp() {}

    public static void mark(Spatial spatial, boolean keptSharp) {
        spatial.setUserData(KEY, keptSharp ? true : null);
    }

    public static boolean isMarked(Spatial spatial) {
        Object mark = spatial.getUserData(KEY);
        return mark instanceof Boolean kept && kept;
    }

    /** Whether it or anything above it is marked. */
    public static boolean holdsFor(Spatial spatial) {
        for (Spatial above = spatial; above != null; above = above.getParent()) {
            if (isMarked(above)) {
                return true;
            }
        }
        return false;
    }
}
