/** The window, test pictures and exact reference for tests and the benchmark. It knows nothing of the library. */
@NullMarked
package io.github.jmeblur.harness;

import org.jspecify.annotations.NullMarked;
