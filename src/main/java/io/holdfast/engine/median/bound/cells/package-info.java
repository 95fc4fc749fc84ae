/**
 * The bound for inputs too large for lists: bids that are found on cells of clients.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.median.bound.cells;

import org.jspecify.annotations.NullMarked;
