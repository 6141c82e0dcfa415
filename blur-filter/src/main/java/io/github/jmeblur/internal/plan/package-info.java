/** Turns settings and a size into passes. Pure maths: nothing here imports the engine. */
@NullMarked
package io.github.jmeblur.internal.plan;

import org.jspecify.annotations.NullMarked;
