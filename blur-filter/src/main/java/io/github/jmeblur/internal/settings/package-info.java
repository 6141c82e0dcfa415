/** The kinds of setting, and the few that every blur has. A setting states its name, default and range once. */
@NullMarked
package io.github.jmeblur.internal.settings;

import org.jspecify.annotations.NullMarked;
