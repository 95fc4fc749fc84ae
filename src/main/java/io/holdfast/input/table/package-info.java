/**
 * Rows and cells of any file: the header, the names of columns, and numbers.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.table;

import org.jspecify.annotations.NullMarked;
