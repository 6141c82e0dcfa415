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
 *
 * <p>Levels are half an octave apart, or an octave at LOW, and share one chain of downsamples. Sigmas under 1.8, or 1.1
 * at LOW, are gathered directly. What is sharp or at full strength takes one sample, except under a map. Near the
 * driver's size limit the finest levels may be left out. LevelStrategy says what a quality may spend, and FocusPlan
 * chooses the passes.
 */
@NullMarked
package io.github.jmeblur.internal.focus;

import org.jspecify.annotations.NullMarked;
