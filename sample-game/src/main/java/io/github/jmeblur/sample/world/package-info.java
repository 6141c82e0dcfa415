/** The scenery. All of it is made by code, textures included. */
@NullMarked
package io.github.jmeblur.sample.world;

import org.jspecify.annotations.NullMarked;
