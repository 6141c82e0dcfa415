/** One class for each use of jme-blur. Each is meant to be copied. */
@NullMarked
package io.github.jmeblur.sample.blur;

import org.jspecify.annotations.NullMarked;
