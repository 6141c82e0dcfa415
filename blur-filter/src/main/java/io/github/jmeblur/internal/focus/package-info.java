/**
 * A blur whose sigma varies over the picture. Each pixel mixes the two nearest of a few uniform blurs, the levels. Each
 * pass covers only the isoband, a ring or stripes, in which it will be read. The passes:
 *
 * <ol>
 *   <li>Weight, if halo-free: multiply each pixel by its strength.
 *   <li>For each level: downsample further if need be, and take all steps of its blur but the last.
 *   <li>Take the last step of every level, into an atlas.
 *   <li>Copy what is sharp, and what is at full strength.
 *   <li>Mix two levels, or where sigma is small, gather directly.
 * </ol>
 *
 * <p>Progressive glass draws the same levels, in rectangles of its own, and mixes them in its surface.
 */
@NullMarked
package io.github.jmeblur.internal.focus;

import org.jspecify.annotations.NullMarked;
