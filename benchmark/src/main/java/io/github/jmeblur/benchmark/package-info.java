/** Times the library beside its peers. Every target is a ratio within one run. */
@NullMarked
package io.github.jmeblur.benchmark;

import org.jspecify.annotations.NullMarked;
