/**
 * A file's format, encoding and packing.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.file;

import org.jspecify.annotations.NullMarked;
