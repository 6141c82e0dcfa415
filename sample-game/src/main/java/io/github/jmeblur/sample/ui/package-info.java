/** The HUD and the menus: Lemur elements on frosted glass. */
@NullMarked
package io.github.jmeblur.sample.ui;

import org.jspecify.annotations.NullMarked;
