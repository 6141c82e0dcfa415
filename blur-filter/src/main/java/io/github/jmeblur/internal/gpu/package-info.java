/**
 * The one way to draw, {@link io.github.jmeblur.internal.gpu.Pass}, and what that needs: buffers and their life,
 * formats, copies, read-back and warm-up. It knows no effect.
 */
@NullMarked
package io.github.jmeblur.internal.gpu;

import org.jspecify.annotations.NullMarked;
