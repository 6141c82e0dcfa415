/**
 * A filter's life in a processor: colour and depth in, picture out, warm-up, fades and freezing.
 *
 * <p>SceneFrame, NearestDepth and WaterDepth read depth. FrozenFrame keeps a picture.
 */
@NullMarked
package io.github.jmeblur.internal.filter;

import org.jspecify.annotations.NullMarked;
