/**
 * State that the search and the proofs of a radius share.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.center.core;

import org.jspecify.annotations.NullMarked;
