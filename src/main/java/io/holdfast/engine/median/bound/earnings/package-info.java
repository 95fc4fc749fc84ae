/**
 * The proof at any size: ceilings on what each real site earns of given bids.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.median.bound.earnings;

import org.jspecify.annotations.NullMarked;
