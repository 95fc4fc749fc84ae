/**
 * Counted work and scored placements, which the searches of both objectives share.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.work;

import org.jspecify.annotations.NullMarked;
