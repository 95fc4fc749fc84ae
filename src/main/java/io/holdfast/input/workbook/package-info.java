/**
 * From an .xlsx workbook to rows and cells.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.workbook;

import org.jspecify.annotations.NullMarked;
