/**
 * Which clients and sites a cover problem sees.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.center.subproblem;

import org.jspecify.annotations.NullMarked;
