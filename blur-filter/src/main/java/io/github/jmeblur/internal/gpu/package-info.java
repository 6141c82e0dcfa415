/** Runs plans on the GPU. */
@NullMarked
package io.github.jmeblur.internal.gpu;

import org.jspecify.annotations.NullMarked;
