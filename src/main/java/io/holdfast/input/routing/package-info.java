/**
 * Matrices in JSON: a plain list of rows, and the replies of routing engines.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.input.routing;

import org.jspecify.annotations.NullMarked;
