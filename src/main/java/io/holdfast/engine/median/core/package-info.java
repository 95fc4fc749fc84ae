/**
 * What the search and the bounds of a sum share.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.median.core;

import org.jspecify.annotations.NullMarked;
