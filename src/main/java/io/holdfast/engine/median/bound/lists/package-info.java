/**
 * What a bound sees of a problem: each client's nearer sites, and the terms of its payment.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.median.bound.lists;

import org.jspecify.annotations.NullMarked;
