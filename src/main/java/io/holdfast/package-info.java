/** Holdfast places facilities so that service holds when some fail. */
@NullMarked
package io.holdfast;

import org.jspecify.annotations.NullMarked;
