/** Internal: it and the packages below it may change in any release. */
@NullMarked
package io.github.jmeblur.internal;

import org.jspecify.annotations.NullMarked;
