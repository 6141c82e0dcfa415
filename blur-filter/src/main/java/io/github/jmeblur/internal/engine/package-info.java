/**
 * What is read from the engine, or worked round in it, so as to draw in the middle of its frame.
 *
 * <p>Every private field is opened by PrivateField, and is named in the two lists in META-INF that ReachabilityTest
 * checks.
 */
@NullMarked
package io.github.jmeblur.internal.engine;

import org.jspecify.annotations.NullMarked;
