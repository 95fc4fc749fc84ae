/**
 * From delimited text to rows and cells.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.csv;

import org.jspecify.annotations.NullMarked;
