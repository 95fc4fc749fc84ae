/**
 * Heuristics that look for a cover at one radius.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.center.local;

import org.jspecify.annotations.NullMarked;
