/**
 * Checks that positions are in range, and warns of those that look wrong.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.positions;

import org.jspecify.annotations.NullMarked;
