/**
 * The one way to draw, {@link io.github.jmeblur.internal.gpu.Pass}, and what that needs: buffers and their life,
 * formats, copies, read-back and warm-up. It knows no effect.
 *
 * <p>All effects of a RenderManager share one pool of RGBA16F buffers with no depth. An effect takes a buffer, and
 * gives it back after the last pass that reads it. What a filter still has after its last pass is given back for it.
 * What must outlive a frame is the effect's own: a frozen frame, the focus texel and TextureBlur's result.
 *
 * <ul>
 *   <li>A size that changes during a fade is rounded up to a class that depends on the request alone. The picture lies
 *       in the buffer's corner, and the shader clamps or wraps where the sampler cannot.
 *   <li>A draw that covers half of its buffer or more clears it first, which saves a tiled GPU from loading it. A
 *       smaller one does not, since a clear makes that GPU store every tile. See GpuContext.begin.
 *   <li>A buffer that has held the game's own pixels may hold NaN, so it is cleared before a partial draw.
 *   <li>The clock is a processor on an empty pre-view, since the engine does not call an effect that is not drawn. It
 *       frees buffers, releases idle effects and numbers the frames. It goes when the buffers do, or is disabled if the
 *       game has added a pre-view after it.
 *   <li>A filter draws every kind of pass when it is added, in a WarmUp. A change of any choice among the settings
 *       warms up a few more in each frame. An effect cannot tell a warm-up from a frame.
 * </ul>
 *
 * <p>BufferPool, BufferBudget and FrameClock decide when buffers are freed. BufferReader and CopyProbe copy them.
 */
@NullMarked
package io.github.jmeblur.internal.gpu;

import org.jspecify.annotations.NullMarked;
