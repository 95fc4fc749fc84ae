/**
 * Counted work, scored placements and lists of indices, which the searches share.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.work;

import org.jspecify.annotations.NullMarked;
