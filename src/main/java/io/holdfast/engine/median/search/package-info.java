/**
 * Starts, levels and restarts.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.median.search;

import org.jspecify.annotations.NullMarked;
