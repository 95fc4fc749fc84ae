/**
 * The first placement and the first bound, or the reason why there is no placement.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.start;

import org.jspecify.annotations.NullMarked;
