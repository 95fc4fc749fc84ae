/**
 * Proofs that no placement keeps within a radius.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.center.bound;

import org.jspecify.annotations.NullMarked;
