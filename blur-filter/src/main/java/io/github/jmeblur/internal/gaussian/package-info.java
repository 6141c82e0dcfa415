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
 *
 * <p>It downsamples until a Gaussian's sigma is one or two texels. The filters keep a thin line's centre, and the last
 * is a bell that lets almost no fine detail through. Grids are powers of two, fixed to the bottom left corner, with a
 * margin for what lies beyond the border. The blur then takes the variance that the ways down and up leave over, and a
 * smooth upsample removes the creases of bilinear enlargement. A box has corners, so it keeps more texels and skips the
 * bell and the upsample. Pictures up to 256 pixels keep more too, since their border weighs most. Loop lengths come
 * from a short list, so there are few shaders.
 *
 * <p>A streak does the same in one direction, with B-splines, on the grid where sigma's blur ends. A slanting one
 * samples between rows, and sigma's passes give up the variance that this adds.
 *
 * <p>NaN and infinite samples are left out of the mean, and finite ones are capped at 65504. Only the sum is tested,
 * and a bad one goes round a second, careful loop. A GPU skips that loop; llvmpipe runs it once for every pixel, which
 * makes weak blurs about a fifth slower there.
 *
 * <p>No buffer exceeds the driver's size limit. Near it, a slanted streak's rows grow by up to two times, and with
 * CLAMP a streak continues the border as a weak sigma has blurred it.
 *
 * <p>GaussianStrategy and BoxStrategy say what a quality may spend. BlurPlanner and StreakPlanner choose the passes,
 * StepRenderer draws them, and ScratchSizes rounds their sizes. The maths is in Kernels and DownsampleKernel.
 */
@NullMarked
package io.github.jmeblur.internal.gaussian;

import org.jspecify.annotations.NullMarked;
