/** Blur that depends on where the camera is. */
@NullMarked
package io.github.jmeblur.volume;

import org.jspecify.annotations.NullMarked;
