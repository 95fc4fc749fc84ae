/**
 * A position in a JSON stream.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.cursor;

import org.jspecify.annotations.NullMarked;
