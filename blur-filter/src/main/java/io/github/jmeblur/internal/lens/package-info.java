/**
 * Depth of field from a thin lens. It gathers discs at half size in two fields: the near one spreads over its
 * neighbours, and the far one is each pixel's own blur. The passes, all of Lens.j3md:
 *
 * <ol>
 *   <li>Focus: ease the distance in focus, which is one texel.
 *   <li>Downsample the colour and the circle of confusion.
 *   <li>DilateDown and DilateUp: find which circles reach each pixel.
 *   <li>Tiles: flag those that hold any blur. Later passes skip the others.
 *   <li>For each field: prefilter by going Down and Up a pyramid, Gather, and Resolve.
 *   <li>Combine both with the sharp picture.
 * </ol>
 */
@NullMarked
package io.github.jmeblur.internal.lens;

import org.jspecify.annotations.NullMarked;
