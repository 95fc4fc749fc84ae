/**
 * The neighbourhoods of the local search.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.median.moves;

import org.jspecify.annotations.NullMarked;
