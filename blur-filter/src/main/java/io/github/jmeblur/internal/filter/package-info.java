/** The GPU side of the filters. */
@NullMarked
package io.github.jmeblur.internal.filter;

import org.jspecify.annotations.NullMarked;
