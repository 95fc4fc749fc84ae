/**
 * Places, matrices and edges as they were read.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.data;

import org.jspecify.annotations.NullMarked;
