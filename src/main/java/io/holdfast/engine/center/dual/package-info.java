/**
 * Lagrangean bounds of a cover: dual weights on its rows, and what its columns are worth at them.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.center.dual;

import org.jspecify.annotations.NullMarked;
