package io.github.jmeblur.internal.filter;

import io.github.jmeblur.internal.gpu.Pass;

/** An effect that blurs by distance, as the filters after it see it. */
public interface Defocus {
    /** Whether it has blurred this frame. */
    boolean isInPicture();

    /** Sets what Defocus.glsllib and Scene.vert read, but for the depth. */
    Pass setRadii(Pass reader);
}
