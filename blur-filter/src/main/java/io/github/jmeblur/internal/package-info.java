/**
 * Not part of the API: the packages below may change in any release. Each effect has one, and so has each part of the
 * base that they share. docs/how-it-works.md says which may use which.
 */
@NullMarked
package io.github.jmeblur.internal;

import org.jspecify.annotations.NullMarked;
