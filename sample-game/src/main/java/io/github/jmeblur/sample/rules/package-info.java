/** The game without its graphics. Points on the ground are (x, z). */
@NullMarked
package io.github.jmeblur.sample.rules;

import org.jspecify.annotations.NullMarked;
