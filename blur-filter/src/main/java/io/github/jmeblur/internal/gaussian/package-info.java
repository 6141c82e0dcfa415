/** Turns settings and a size into passes. Pure maths: nothing here imports the engine. */
@NullMarked
package io.github.jmeblur.internal.gaussian;

import org.jspecify.annotations.NullMarked;
