/**
 * Places centers and gives each client its list, so that capacities hold when centers fail.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.capacity;

import org.jspecify.annotations.NullMarked;
