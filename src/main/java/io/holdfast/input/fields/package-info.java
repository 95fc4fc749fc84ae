/**
 * A request's fields, and the wording of its faults.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.fields;

import org.jspecify.annotations.NullMarked;
