/** Frosted glass for Lemur. Only this package needs Lemur on the class path. */
@NullMarked
package io.github.jmeblur.lemur;

import org.jspecify.annotations.NullMarked;
