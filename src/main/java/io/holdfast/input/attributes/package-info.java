/**
 * What a point or site may have beside its position, and which member or column gives it.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.attributes;

import org.jspecify.annotations.NullMarked;
