/**
 * From rows to places, matrices and edges.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.columns;

import org.jspecify.annotations.NullMarked;
