/**
 * Frosted glass. In the middle of the scene it leaves the frame buffer, blurs what lies behind, and comes back. Each
 * pass is clipped to the texels that the next one reads. The passes, for each piece or each layer of a group:
 *
 * <ol>
 *   <li>Copy what has been drawn, unless it is a texture already.
 *   <li>Occluders, in the world: weigh down what stands in front of the glass.
 *   <li>The Gaussian's passes, up to the enlargement. For progressive glass, the focus filter's levels
 *       instead, and a sharp copy if it is in a group or is drawn to the texture that it reads.
 *   <li>Glass: the surface, which enlarges or mixes levels, refracts and applies the look.
 * </ol>
 *
 * <p>It overrides Material.render. It plans for the whole view, so its grids do not move with it. Occluders are taken
 * out by dividing by the blurred weight. A group blurs a few merged regions once, for all its members. Refraction moves
 * the last read, with slopes from screen derivatives. On a progressive panel each strength lies between two lines on
 * screen, so a level is drawn only in the rectangle that reads it. That surface takes two draws: one that gathers weak
 * blurs, and a cheaper one for the rest.
 *
 * <p>A new property goes in GlassSettings, with its accessors in the public FrostedGlass.
 */
@NullMarked
package io.github.jmeblur.internal.glass;

import org.jspecify.annotations.NullMarked;
