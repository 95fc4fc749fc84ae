/**
 * A first placement that keeps every limit, or the reason why there is none.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.center.feasibility;

import org.jspecify.annotations.NullMarked;
