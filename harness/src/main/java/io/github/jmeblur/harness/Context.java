package io.github.jmeblur.harness;

import com.jme3.renderer.Renderer;

/** An OpenGL context that is current on the calling thread, with the engine's renderer on it. */
interface Context {
    Renderer getRenderer();

    /** Replaces the context, as {@code Application.restart()} does. */
    void renew();

    /** Replaces it before the engine hears of that. */
    void lose();

    void close();
}
