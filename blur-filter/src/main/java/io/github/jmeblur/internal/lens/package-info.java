/** Depth of field. Not part of the API. */
@NullMarked
package io.github.jmeblur.internal.lens;

import org.jspecify.annotations.NullMarked;
