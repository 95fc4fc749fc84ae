/**
 * From the data that was read to a space of distances.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.geography;

import org.jspecify.annotations.NullMarked;
