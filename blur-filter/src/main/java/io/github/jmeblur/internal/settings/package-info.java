/** Each property's name, default, range and saved form, stated once for every class that has the property. */
@NullMarked
package io.github.jmeblur.internal.settings;

import org.jspecify.annotations.NullMarked;
