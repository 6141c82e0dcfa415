/**
 * The uniform blur of a texture, outside any viewport. The passes:
 *
 * <ol>
 *   <li>Crop, if need be: take the region, pad it, and premultiply by alpha.
 *   <li>The Gaussian's passes.
 *   <li>Finish, if need be: divide by alpha, apply the look, and encode sRGB.
 * </ol>
 */
@NullMarked
package io.github.jmeblur.internal.texture;

import org.jspecify.annotations.NullMarked;
