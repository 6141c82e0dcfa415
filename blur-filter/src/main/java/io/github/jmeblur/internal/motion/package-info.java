/**
 * Motion blur. Each pixel is smeared along its own velocity, and what passes in front of it is laid over that. The
 * tiles are after McGuire and others (I3D 2012), but they look for silhouettes, not for speed. A smear is a comb of
 * samples whose gaps the last pass fills, so it has neither bands nor noise.
 * The passes, of Motion.j3md unless it says otherwise:
 *
 * <ol>
 *   <li>Only where something spins fast, those of Arcs.j3md. Camera and Object label the pixels of each sweep; Comb
 *       marches rays along their circles; Bare guesses what is hidden; Fill closes the gaps; Copy puts it all back.
 *   <li>Camera, and then Object for each geometry, group or set of clones that moves: the velocity of each pixel.
 *   <li>Tiles: the silhouettes in each tile, where neighbouring pixels move differently.
 *   <li>Dilate: those that reach each tile. Where none does, later passes take a plain line.
 *   <li>Fringe, only after a lens: where something defocused that stands still has been spread past its outline.
 *   <li>Smear: the comb along each pixel's own velocity.
 *   <li>Foreground: the comb of what passes in front.
 *   <li>Combine: fill the gaps of both, and lay one over the other. It draws a short smear by itself.
 * </ol>
 *
 * <p>If nothing has moved, Copy is the only pass. If the camera only turns or zooms, there are no silhouettes and
 * depth plays no part: Turning gives each tile a velocity, and only Smear and Combine follow.
 */
@NullMarked
package io.github.jmeblur.internal.motion;

import org.jspecify.annotations.NullMarked;
