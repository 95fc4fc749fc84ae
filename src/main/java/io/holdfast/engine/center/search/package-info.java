/**
 * Heuristics that lower the radius, or the number of centers.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.center.search;

import org.jspecify.annotations.NullMarked;
