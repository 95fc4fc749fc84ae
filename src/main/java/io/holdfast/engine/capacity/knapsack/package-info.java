/**
 * The Lagrangean relaxation in which each site solves a knapsack.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.capacity.knapsack;

import org.jspecify.annotations.NullMarked;
