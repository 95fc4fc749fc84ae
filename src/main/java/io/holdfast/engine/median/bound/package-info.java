/**
 * Lagrangean lower bounds on a sum.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.median.bound;

import org.jspecify.annotations.NullMarked;
