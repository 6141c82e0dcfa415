/** Lantern Court: gather the lights before night falls. The blur examples are in the {@code blur} package. */
@NullMarked
package io.github.jmeblur.sample;

import org.jspecify.annotations.NullMarked;
