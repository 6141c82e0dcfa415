/**
 * What effects need from the game's geometry: what has been drawn, the marks on spatials, and drawing a geometry again
 * where the scene's depth shows it.
 *
 * <p>DrawnGeometries, Drawing and Groups say what counts as drawn. Redraw, Painter and TechniqueRedraw draw it again.
 */
@NullMarked
package io.github.jmeblur.internal.scene;

import org.jspecify.annotations.NullMarked;
