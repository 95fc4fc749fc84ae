/**
 * The steps of a search under capacities, and how they share its work.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.capacity.stages;

import org.jspecify.annotations.NullMarked;
