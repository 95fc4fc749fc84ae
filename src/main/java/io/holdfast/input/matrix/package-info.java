/**
 * From a grid to a matrix, and what any table of distances may have beside them.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.matrix;

import org.jspecify.annotations.NullMarked;
