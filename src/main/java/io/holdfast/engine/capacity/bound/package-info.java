/**
 * Proofs that no plan holds, or that none costs less.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.capacity.bound;

import org.jspecify.annotations.NullMarked;
