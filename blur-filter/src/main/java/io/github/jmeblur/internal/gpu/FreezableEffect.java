package io.github.jmeblur.internal.gpu;

import com.jme3.texture.Image;

/** An effect whose result can be kept, and shown later with another look. */
public interface FreezableEffect extends Effect {
    /** The name of its buffer. */
    String SNAPSHOT = "Frozen frame";

    /** Draws what it takes to show this frame again, without its look, to a new buffer that the caller frees. */
    RenderTarget snapshot();

    /** Draws the pixels of the last snapshot over the target's viewport, with the present look. */
    void presentSnapshot(Image snapshot, Target target);
}
