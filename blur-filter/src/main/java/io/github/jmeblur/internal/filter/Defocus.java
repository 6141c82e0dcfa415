package io.github.jmeblur.internal.filter;

import io.github.jmeblur.internal.gpu.Pass;

/** An effect that blurs by distance, as the filters after it see it. */
public interface Defocus {
    /** No corner of an aperture lies further out than this many radii. A pentagon's are the furthest. */
    double CORNER = 1.15;

    /** Whether it has blurred this frame. */
    boolean isInPicture();

    /** Sets what FindFocus.glsllib and Confusion.glsllib read. */
    Pass setRadii(Pass reader);

    /** No radius between these distances along the view is larger, in pixels. Only the GPU knows a moving focus. */
    double largestRadius(double nearest, double farthest);

    /** Of the aperture, or 0 if it is round. */
    int blades();
}
