/**
 * Branch and bound on whether a site is open.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.median.bound.branching;

import org.jspecify.annotations.NullMarked;
