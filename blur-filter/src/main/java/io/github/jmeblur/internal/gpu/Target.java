package io.github.jmeblur.internal.gpu;

import com.jme3.renderer.Renderer;

/** Where a {@link Pass} draws. */
public interface Target {
    /** Whatever the engine has bound, within its viewport and clip rectangle. */
    Target CURRENT = renderer -> {};

    void bind(Renderer renderer);
}
