package io.github.jmeblur.internal.engine;

import com.jme3.material.Material;
import com.jme3.renderer.RenderManager;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** The material that a game has forced on everything. jME 3.5 and 3.6 have no getter for it. */
public final class ForcedMaterial {
    private static final @Nullable Field FIELD = EngineInternals.openOrWarn(PrivateField.FORCED_MATERIAL);

    private ForcedMaterial() {}

    /** Null if there is none, or if that is not known. */
    public static @Nullable Material of(RenderManager renderManager) {
        try {
            return FIELD == null ? null : (Material) FIELD.get(renderManager);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("An accessible field has been closed", e);
        }
    }
}
