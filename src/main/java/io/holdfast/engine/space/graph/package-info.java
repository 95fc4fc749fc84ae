/**
 * Networks as arrays of arcs: shortest-path search, contraction and strong components.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.space.graph;

import org.jspecify.annotations.NullMarked;
