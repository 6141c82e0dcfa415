/** Blurs textures outside any viewport. Not part of the API. */
@NullMarked
package io.github.jmeblur.internal.texture;

import org.jspecify.annotations.NullMarked;
