/**
 * The Lagrangean relaxations of the assignment, and the ascents that find their multipliers.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.median.bound.relaxation;

import org.jspecify.annotations.NullMarked;
