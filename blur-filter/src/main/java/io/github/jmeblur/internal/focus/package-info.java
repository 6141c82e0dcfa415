/** A blur whose sigma varies over the picture. */
@NullMarked
package io.github.jmeblur.internal.focus;

import org.jspecify.annotations.NullMarked;
