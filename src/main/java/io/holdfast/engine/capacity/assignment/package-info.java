/**
 * Open centers and lists that can be changed, and the cheapest list for one client.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.capacity.assignment;

import org.jspecify.annotations.NullMarked;
