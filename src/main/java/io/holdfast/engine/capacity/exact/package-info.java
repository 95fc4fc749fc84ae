/**
 * The optimum of a small request, by going through placements and lists.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.capacity.exact;

import org.jspecify.annotations.NullMarked;
