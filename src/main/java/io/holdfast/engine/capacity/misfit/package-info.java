/**
 * Proofs that no plan holds which need no search, in the words and numbers of a planner.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.capacity.misfit;

import org.jspecify.annotations.NullMarked;
