/**
 * Radial blur: the mean along a spiral round a centre. It is drawn as motion blur's arcs are, by a comb whose gaps the
 * next pass fills, so it has neither ghosts nor noise. The passes:
 *
 * <ol>
 *   <li>Paint, for each geometry that is kept sharp; under multisampling then Outline, to take in its edge.
 *   <li>Comb: all that a short smear needs. The longest take a second, within the gaps of the first.
 *   <li>Fill: close the gaps that are left.
 * </ol>
 *
 * <p>With no zoom and no spin, Copy is the only pass.
 *
 * <p>Steps along a spiral add up, so 8 and 8 samples draw 64. The buffer between the passes has a margin, for the taps
 * of pixels by the border. ZoomPlan says what a quality may spend.
 */
@NullMarked
package io.github.jmeblur.internal.zoom;

import org.jspecify.annotations.NullMarked;
