package io.github.jmeblur.internal.filter;

import com.jme3.material.Material;
import com.jme3.texture.Image;
import io.github.jmeblur.internal.plan.BlurSpec;
import io.github.jmeblur.internal.render.FrozenFrame;

/** One way of blurring a whole view. A filter's last pass is drawn by its processor, from the material given here. */
public interface ScreenBlur {
    /** The ratio between the sigmas that are preloaded: finer than the gaps between sample buckets. */
    double PRELOAD_STEP = 1.07;

    /** Plans for the spec. Called before any drawing, and again whenever the spec changes. */
    void plan(BlurSpec spec);

    /** Compiles the shaders that any sigma could need with the spec's other settings. */
    void preload(BlurSpec spec);

    /** Draws all but the last pass, and returns the material for that one. */
    Material blur(Image input);

    /** Draws the blur, without its look, into a new frozen frame. */
    FrozenFrame freeze(Image input);

    /** Returns the material that shows a frozen frame with the current look. */
    Material show(FrozenFrame frame);

    /** Frees GPU objects that are not in the renderer's pool. */
    default void release() {}
}
