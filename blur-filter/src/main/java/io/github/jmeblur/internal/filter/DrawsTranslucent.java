package io.github.jmeblur.internal.filter;

/** Marks the effect that draws the translucent bucket. */
public interface DrawsTranslucent {}
