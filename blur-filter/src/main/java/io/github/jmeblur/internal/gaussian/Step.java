package io.github.jmeblur.internal.gaussian;

/** One pass of a plan. */
public sealed interface Step permits BlurStep, StreakStep {
    /** Texture samples per target texel. */
    int samples();

    int sourceWidth();

    int sourceHeight();

    int targetWidth();

    int targetHeight();
}
