/**
 * Prices on the centers' room, which spread many clients at once and show where centers should
 * move.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.capacity.pricing;

import org.jspecify.annotations.NullMarked;
