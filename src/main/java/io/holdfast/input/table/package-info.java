/**
 * From a file to rows and cells.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.table;

import org.jspecify.annotations.NullMarked;
