/** The GPU side of frosted glass: taking the backdrop, blurring the part that is needed, and drawing the surface. */
@NullMarked
package io.github.jmeblur.internal.glass;

import org.jspecify.annotations.NullMarked;
