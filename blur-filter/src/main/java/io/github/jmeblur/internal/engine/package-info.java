/** Works in the middle of the engine's frame without disturbing it. Not part of the API. */
@NullMarked
package io.github.jmeblur.internal.engine;

import org.jspecify.annotations.NullMarked;
