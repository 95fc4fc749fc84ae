/**
 * Smaller problems that stand in for a large one.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.median.aggregation;

import org.jspecify.annotations.NullMarked;
