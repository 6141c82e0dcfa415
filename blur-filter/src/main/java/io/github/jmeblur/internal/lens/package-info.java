/**
 * Depth of field from a thin lens. The picture is split by the radius of each pixel's disc into layers, in a near field
 * and a far one. Each layer is blurred at a size where its discs span a few texels, so a gather can visit every texel
 * that may reach it, and no disc has gaps. The layers are then laid over each other in order of distance.
 * The passes, all of Lens.j3md:
 *
 * <ol>
 *   <li>Focus: if it follows something, ease the distance in focus, which is one texel.
 *   <li>Downsample: the colour and radius of each block of pixels. This is level 0.
 *   <li>Tiles, and Dilate twice: the range of radii that reach each tile. Later passes skip what none reaches.
 *   <li>Reduce, for each further level: halve what is too blurred for the level before.
 *   <li>Gather, for each level from the coarsest: blur its layer, and join it to the coarser ones.
 *   <li>Fill, beside level 0: guess what the near field hides.
 *   <li>Combine: blur the smallest discs at full size, and lay the fields over the picture.
 * </ol>
 *
 * <p>Reduce and all that follow it draw patches of tiles, which a vertex shader sorts into kinds: see Patches.java.
 *
 * <p>A layer's opacity is its share of what nearer layers do not hide. Within a layer, what lies behind a texel shows
 * only as far as that texel's own disc sees it. Enlarging level 1 also sharpens it, by the variance that its texels
 * added. Fill follows the shortest of four lines whose ends agree. LensStrategy says what a quality may spend, and
 * LensPlan chooses the passes.
 *
 * <p>While a surface is handed from one layer to the next, each has only a share of it, and together they must stay
 * opaque. HandOverTest sweeps every hand-over, and PortraitTest pulls focus through a lit figure. Judge a change by
 * their worst patch: a mean over the picture hides a hole in a face.
 */
@NullMarked
package io.github.jmeblur.internal.lens;

import org.jspecify.annotations.NullMarked;
