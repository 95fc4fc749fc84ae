/**
 * The multi-cover problem at one radius.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.center.cover;

import org.jspecify.annotations.NullMarked;
