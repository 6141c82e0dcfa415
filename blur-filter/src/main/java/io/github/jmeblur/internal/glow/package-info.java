/**
 * Bloom: five Gaussians, an octave apart, added to the picture. As in Jimenez's bloom (SIGGRAPH 2014), one chain of
 * downsamples serves all of them and one way up adds them. But each is blurred on its grid by the variance that the
 * ways down and up leave over, so it is a true Gaussian of any sigma. The passes:
 *
 * <ol>
 *   <li>Paint, or the game's own technique, for each geometry that glows; then Blur, to downsample that light.
 *   <li>Extract: apply the threshold to each pixel, downsample by up to 4, and add the objects' light.
 *   <li>Downsample by 2 at a time, with the Gaussian's passes.
 *   <li>Blur, for each Gaussian from the widest: blur its grid, and add the sum of the wider ones, enlarged.
 *   <li>Combine: enlarge the halo, and add it to the picture.
 * </ol>
 *
 * <p>The light is mirrored at the border. Clamping would stretch a lamp that touches the border into a bar, whose halo
 * would flare. If nothing can glow, Combine is the only pass.
 *
 * <p>The engine's own Glow techniques draw a map times a colour, so MaterialGlow reads those and does not run them. A
 * game's own technique is run, with the scene's depth attached. A Gaussian is cut off where the wider ones hide its
 * tail, and a tail that shows gets a finer grid. Every step up is a quadratic B-spline, which has no creases.
 * GlowStrategy says what a quality may spend, GlowPlanner chooses the passes, and Halo draws them.
 */
@NullMarked
package io.github.jmeblur.internal.glow;

import org.jspecify.annotations.NullMarked;
