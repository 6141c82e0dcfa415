/** A filter's life in a processor: colour and depth in, picture out, warm-up, fades and freezing. */
@NullMarked
package io.github.jmeblur.internal.filter;

import org.jspecify.annotations.NullMarked;
