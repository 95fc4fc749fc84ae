/**
 * The least sum, by branch and bound on the knapsack relaxation.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.capacity.branching;

import org.jspecify.annotations.NullMarked;
