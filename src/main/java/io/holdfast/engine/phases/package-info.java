/**
 * One problem from its start to its best placement: enumeration, or the search that fits it.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.holdfast.engine.phases;

import org.jspecify.annotations.NullMarked;
