/**
 * Draws the translucent bucket over a picture that a lens and a shutter have blurred, and blurs each thing as they
 * would. Things keep the bucket's order. Each is drawn in one of three ways:
 *
 * <ul>
 *   <li>Directly, if it is sharp or its blending cannot be layered.
 *   <li>As sprites, if it is an emitter with one of the engine's unlit materials. One draw blurs every particle by its
 *       own kernel, with no buffer.
 *   <li>In a layer, with its own material. First its depth, then Prepare and its colours. Particles that lie apart
 *       are then labelled by Front, and spread by Scatter. All else gets its velocities; Fronts and Dilate, for the
 *       kernels round its outline; Reduce, for mipmaps; and Blur.
 * </ul>
 *
 * <p>Before the last two, Silhouettes, Dilate and Cover find how much of each pixel the blurred scene hides. Copy is
 * the last pass, and with an empty bucket the only one.
 *
 * <p>It asks the other two filters for their uniforms and histories through Defocus and Shutter, so a focus that only
 * the GPU knows needs no read-back. One kernel serves everything: a disc that slides along a line, summed in rows with
 * exact weights, over only the part where the source lies. Near a blurred silhouette, Cover takes taps of the depth
 * with that silhouette's kernel, and keeps the two surfaces that have their mean, variance and skew.
 *
 * <p>Bucket, SpriteMaterial and Blending decide how a thing is drawn, and Layering which share a layer. TranslucentPlan
 * says what a quality may spend.
 */
@NullMarked
package io.github.jmeblur.internal.translucent;

import org.jspecify.annotations.NullMarked;
