/**
 * How much demand each center gets, in everyday use and in the worst outage.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.capacity.loads;

import org.jspecify.annotations.NullMarked;
