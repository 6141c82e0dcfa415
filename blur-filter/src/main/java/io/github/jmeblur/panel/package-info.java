/** Frosted glass: geometry that shows what is drawn behind it, blurred. */
@NullMarked
package io.github.jmeblur.panel;

import org.jspecify.annotations.NullMarked;
