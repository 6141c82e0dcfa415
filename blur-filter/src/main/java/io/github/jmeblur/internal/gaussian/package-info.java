/**
 * A blur that is the same everywhere: a Gaussian or a box, and a streak. It is separable, takes two texels with each
 * bilinear sample, and is done on as small a picture as its strength allows. The passes, all of Blur.j3md:
 *
 * <ol>
 *   <li>Downsample, by 2 or 4 at a time.
 *   <li>Blur horizontally and then vertically, or in one pass if 3 x 3 samples will do.
 *   <li>Upsample by 2, once or twice.
 *   <li>For a streak: downsample along its line, blur along it, and upsample.
 *   <li>Enlarge to full size.
 * </ol>
 *
 * <p>A plan leaves out those that it does not need. Whichever is last applies the look.
 */
@NullMarked
package io.github.jmeblur.internal.gaussian;

import org.jspecify.annotations.NullMarked;
