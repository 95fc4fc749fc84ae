/**
 * Local search by ruin and recreate, to make a plan hold and then to lower its cost.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.capacity.annealing;

import org.jspecify.annotations.NullMarked;
