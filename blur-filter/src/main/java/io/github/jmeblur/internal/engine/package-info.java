/** What is read from the engine, or worked round in it, so as to draw in the middle of its frame. */
@NullMarked
package io.github.jmeblur.internal.engine;

import org.jspecify.annotations.NullMarked;
