/** The OpenGL window, test pictures and exact reference that tests and the benchmark share. It knows nothing of the library. */
@NullMarked
package io.github.jmeblur.harness;

import org.jspecify.annotations.NullMarked;
