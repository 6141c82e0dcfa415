/** Runs plans on the GPU. */
@NullMarked
package io.github.jmeblur.internal.render;

import org.jspecify.annotations.NullMarked;
