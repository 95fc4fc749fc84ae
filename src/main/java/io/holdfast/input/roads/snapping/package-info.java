/**
 * Puts places on the roads that a traveller may use, and makes the network between them.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.roads.snapping;

import org.jspecify.annotations.NullMarked;
