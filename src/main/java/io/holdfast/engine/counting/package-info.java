/**
 * Questions about the number of centers: the fewest that do, and cost against that number.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.counting;

import org.jspecify.annotations.NullMarked;
