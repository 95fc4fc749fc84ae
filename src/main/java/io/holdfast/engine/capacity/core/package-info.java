/**
 * What all parts of the capacitated search share: its data, its costs and its best plan.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.capacity.core;

import org.jspecify.annotations.NullMarked;
