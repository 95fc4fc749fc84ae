/**
 * From a table to distances: a grid, or a row for each pair.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.matrix;

import org.jspecify.annotations.NullMarked;
