/** Full-screen blur filters: {@link io.github.jmeblur.BlurFilter} and its settings. */
@NullMarked
package io.github.jmeblur;

import org.jspecify.annotations.NullMarked;
