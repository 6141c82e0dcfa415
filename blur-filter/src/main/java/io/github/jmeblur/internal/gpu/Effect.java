package io.github.jmeblur.internal.gpu;

import com.jme3.texture.Image;
import io.github.jmeblur.internal.settings.SettingGroup;
import org.jspecify.annotations.Nullable;

/** What a filter draws. The last pass is apart from the others, since the processor says where it goes. */
public interface Effect {
    /** Follows the settings, for a view of this size. It is called before each frame, and usually has nothing to do. */
    void plan(int width, int height);

    /** Whether this frame's input should keep its samples, if it has several. Otherwise it is their mean. */
    default boolean readsSamples() {
        return false;
    }

    /** Draws all but the last pass. */
    void render(Image input);

    /** Draws the last pass over the target's viewport. */
    void present(Target target);

    /** A pooled buffer of this frame that a later filter is to read, and give back. */
    default @Nullable Image handedOn() {
        return null;
    }

    SettingGroup settings();

    /**
     * Draws every shader that is needed until {@link SettingGroup#shaderKey} changes, presenting to the warm-up. It may
     * leave any plan behind.
     */
    void warmUp(WarmUp warmUp, Image input);

    /** Frees GPU objects that are not in the pool. */
    default void release() {}
}
