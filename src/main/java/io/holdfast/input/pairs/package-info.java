/**
 * From a table with a row for each trip or edge to a matrix or a network.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.pairs;

import org.jspecify.annotations.NullMarked;
