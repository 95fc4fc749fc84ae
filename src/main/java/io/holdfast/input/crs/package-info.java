/**
 * Coordinate systems, and the position that stands for an area.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.crs;

import org.jspecify.annotations.NullMarked;
