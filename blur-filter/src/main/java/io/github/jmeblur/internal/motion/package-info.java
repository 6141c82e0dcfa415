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
 *
 * <p>The camera's velocities come from depth. What moves is drawn again, and kept only where its depth matches the
 * scene's, so its material is never needed. A texel holds velocity and nearness in four bytes. Teeth on something
 * nearer are left out, and a foreground sample counts for the time that it covers the pixel. The comb and the fill
 * multiply: 15 and 7 samples draw 105 pixels.
 *
 * <p>A history is a pose and a change per second, not two poses. So a change can outlast its step: through a gap
 * between two steps of logic, through a jump, and while it is held. What the camera holds or follows is measured in
 * view space, where it cancels exactly; all else in the world. Pace has the thresholds for a hop and a leap, and
 * Cadence those for a fixed step. A geometry's step is judged where it is nearest, and the camera's at the geometric
 * mean of its near and far distances. See also CameraHistory and Trajectory.
 *
 * <p>Arcs take over once a straight smear would stray about half a pixel from its circle. They are drawn before the
 * straight smear, which gets only the motion of the hub: the point whose velocity changes least from step to step.
 * Parts that turn together share a sweep, which is a cylinder and a rectangle on screen, and no pass draws outside
 * those. The result goes into the filter's input, which saves copying the rest of the picture. See Sweeps, Spin and
 * Hub. MotionPlan says what a quality may spend.
 */
@NullMarked
package io.github.jmeblur.internal.motion;

import org.jspecify.annotations.NullMarked;
